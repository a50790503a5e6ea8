name: FHWA E3, steel strips under a slope
units: US
code: aashto-lrfd
wall:
  type: mse
  height: 30
  embedment: 2
  length: 24
  fill: select
  reinforcement:
    - &strip {type: steel_strip, width: 1.969 in, thickness: 0.157 in, yield_strength: 65 ksi, zinc: 0.086 mm, uniformity: 7,
              horizontal_spacing: 2.5, depths: [1.25, 3.75, 6.25, 8.75, 11.25, 13.75, 16.25, 18.75]}
    - {<<: *strip, horizontal_spacing: 20 in, depths: [21.25, 23.75, 26.25, 28.75]}
soils:
  select: {unit_weight: 125, friction_angle: 34}
  site: {unit_weight: 125, friction_angle: 30}
ground: {retained: site, foundation: site, slope: 2H:1V}
methods:
  bearing: {factored: 10.5 ksf}
