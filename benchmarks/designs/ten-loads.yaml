# A propped sheet pile under ten strips, which can be arranged in 1,024 ways.
code: ec7-da1
wall:
  type: embedded
  retained_height: 6
  embedment: 5.5
  moment_capacity: 420
  shear_capacity: 900
  props:
  - {depth: 1.2, spacing: 2.4, capacity: 450, inclination: 15}
soils:
  fill: {unit_weight: 18, saturated_unit_weight: 20, friction_angle: 32}
  sand: {unit_weight: 19, saturated_unit_weight: 21, friction_angle: 35}
ground:
  retained:
  - {soil: fill, thickness: 3}
  - {soil: sand}
  water: {behind: 2, front: 3, flow: linear_seepage}
loads:
- {type: strip, pressure: 5, offset: 0.5, width: 1, action: variable}
- {type: strip, pressure: 6, offset: 1.0, width: 1, action: variable}
- {type: strip, pressure: 7, offset: 1.5, width: 1, action: variable}
- {type: strip, pressure: 8, offset: 2.0, width: 1, action: variable}
- {type: strip, pressure: 9, offset: 2.5, width: 1, action: variable}
- {type: strip, pressure: 10, offset: 3.0, width: 1, action: variable}
- {type: strip, pressure: 11, offset: 3.5, width: 1, action: variable}
- {type: strip, pressure: 12, offset: 4.0, width: 1, action: variable}
- {type: strip, pressure: 13, offset: 4.5, width: 1, action: variable}
- {type: strip, pressure: 14, offset: 5.0, width: 1, action: variable}
methods: {wall_friction_angle: 20}
