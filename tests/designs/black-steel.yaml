code: aashto-lrfd
wall:
  type: mse
  height: 6
  embedment: 0.6
  length: 5.5
  fill: select
  reinforcement:
    - type: steel_strip
      depths: [0.375, 1.125, 1.875, 2.625, 3.375, 4.125, 4.875, 5.625]
      width: 50 mm
      thickness: 4 mm
      horizontal_spacing: 0.5
      yield_strength: 450 MPa
      zinc: 0
      design_life: 75
soils:
  select: {unit_weight: 20, friction_angle: 34}
ground: {retained: select, foundation: select}
