code: ec7-da1
wall:
  type: embedded
  retained_height: 6
  embedment: 9
  moment_capacity: 490
  props: [{depth: 1, spacing: 1, capacity: 195}]
soils:
  sand: {unit_weight: 19, saturated_unit_weight: 21, friction_angle: 38, critical_friction_angle: 33}
ground:
  retained: sand
  water: {behind: 0, front: 6, flow: linear_seepage}
methods: {unplanned_excavation: 0}
