# Leshchinsky and Han (2004). Second-hand; see slopes.yaml.
code: asd
wall:
  type: none
  reinforcement:
    - type: geogrid
      length: 6.3
      allowable_tension: 22
      pullout_factor: 0.4663
      depths: [0.3, 0.9, 1.5, 2.1, 2.7, 3.3, 3.9, 4.5, 5.1, 5.7, 6.3, 6.9, 7.5, 8.1, 8.7]
soils:
  blocks: {unit_weight: 18, friction_angle: 34, cohesion: 2.5}
  fill: {unit_weight: 18, friction_angle: 25}
  foundation: {unit_weight: 18, friction_angle: 34, cohesion: 10}
ground:
  surface: [[0, 6], [6, 6], [6, 9], [7.2, 9], [7.2, 12], [8.4, 12], [8.4, 15], [24, 15]]
  strata:
    - {soil: blocks}
    - soil: fill
      top: [[6.3, 6], [6.3, 9], [7.5, 9], [7.5, 12], [8.7, 12], [8.7, 15]]
    - soil: foundation
      top: [[0, 6], [24, 6]]
  bedrock: 0
methods: {factor_on: both, tension_crack: 0}
