code: ec7-da1
wall:
  type: embedded
  retained_height: 6
  embedment: 2.45
  props: [{depth: 3}]
soils:
  sand: {unit_weight: 18, saturated_unit_weight: 19, friction_angle: 40, critical_friction_angle: 34, cohesion: 5}
ground:
  retained: sand
  water: {behind: 0, front: 6, flow: linear_seepage}
methods: {unplanned_excavation: 0, wall_friction_angle: 22}
