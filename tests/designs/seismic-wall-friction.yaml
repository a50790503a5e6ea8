code: ec7-da1
wall: {type: gravity, height: 4, embedment: 0.8, base_width: 2.6, top_width: 0.6, front_batter: 2.0, unit_weight: 24}
soils:
  fill: {unit_weight: 19, friction_angle: 34, critical_friction_angle: 34}
  gravel: {unit_weight: 20, friction_angle: 40, critical_friction_angle: 34}
ground: {retained: fill, foundation: gravel}
methods: {wall_friction_angle: 34}
seismic: {kh: 0.2}
