code: aashto-lrfd
wall:
  type: mse
  height: 6
  embedment: 0.6
  length: 6.5
  fill: select
  reinforcement:
    - type: geogrid
      depths: [1.5]
      ultimate_strength: 18
      reductions: {creep: 1.6, installation: 1.2, durability: 1.15}
    - type: geogrid
      depths: [0.3, 0.9, 2.1, 2.7, 3.3, 3.9, 4.5, 5.1, 5.7]
      ultimate_strength: 120
      reductions: {creep: 1.6, installation: 1.2, durability: 1.15}
soils:
  select: {unit_weight: 20, friction_angle: 34}
  terrace: {unit_weight: 20, friction_angle: 36}
ground: {retained: select, foundation: terrace}
seismic: {kh: 0.35}
