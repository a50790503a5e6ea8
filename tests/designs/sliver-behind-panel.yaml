units: US
code: asd
wall:
  type: mse
  height: 20
  embedment: 2
  length: 20
  fill: select
  reinforcement:
  - type: steel_strip
    depths: [1.25, 3.75, 6.25, 8.75, 11.25, 13.75, 16.25, 18.75]
    width: 50 mm
    thickness: 4 mm
    horizontal_spacing: 1.64
    yield_strength: 65 ksi
soils:
  select: {unit_weight: 125, friction_angle: 34}
  random: {unit_weight: 120, friction_angle: 25, cohesion: 100}
  base: {unit_weight: 120, friction_angle: 25, cohesion: 300}
ground: {retained: random, foundation: base}
loads:
- {type: surcharge, pressure: 250, action: variable}
