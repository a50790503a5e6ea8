code: ec7-da1
wall:
  type: embedded
  retained_height: 6
  embedment: 9
  props: [{depth: 1}]
soils:
  clay: {unit_weight: 19, saturated_unit_weight: 19, friction_angle: 27, cohesion: 5, undrained_strength: 100, kind: clay}
  sand: {unit_weight: 19, saturated_unit_weight: 21, friction_angle: 36, kind: sand}
ground:
  retained: [{soil: clay, thickness: 10}, {soil: sand}]
  water: {behind: 1, front: 6, flow: linear_seepage}
