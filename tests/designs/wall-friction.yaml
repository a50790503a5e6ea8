code: ec7-da1
wall: {type: embedded, retained_height: 5, embedment: 3.58}
soils:
  sand: {unit_weight: 19, friction_angle: 40, critical_friction_angle: 33}
ground: {retained: sand}
methods: {wall_friction_angle: 22}
