units: US
code: asd
wall:
  type: embedded
  retained_height: 10
  embedment: 25
  piles: {spacing: 8, width: 2}
soils:
  sand: {unit_weight: 120, friction_angle: 36}
ground: {retained: sand, front_slope: '1.5H:1V', front_slope_height: 1}
loads:
- {type: surcharge, pressure: 250, action: variable}
