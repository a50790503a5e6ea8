# Borges and Cardoso (2002), case 3. Second-hand; see slopes.yaml.
code: asd
wall:
  type: none
  reinforcement:
    - type: geogrid
      length: 34.5
      allowable_tension: 200
      pullout_factor: 0.75
      depths: [6.1]
soils:
  upper: {unit_weight: 21.9, friction_angle: 35}
  lower: {unit_weight: 17.2, friction_angle: 33}
  clay1: {unit_weight: 18, undrained_strength: 43}
  clay2: {unit_weight: 16.6, undrained_strength: 31}
  clay3: {unit_weight: 13.5, undrained_strength: 30}
  clay4: {unit_weight: 17, undrained_strength: 32}
  clay5: {unit_weight: 17.5, undrained_strength: 32}
ground:
  surface: [[-40, 0], [0, 0], [8.61, 7], [31.915, 7], [35.605, 4], [50, 4]]
  strata:
    - {soil: upper}
    - soil: lower
      top: [[-40, 1], [50, 1]]
    - soil: clay1
      top: [[-40, 0], [50, 0]]
    - soil: clay2
      top: [[-40, -1], [50, -1]]
    - soil: clay3
      top: [[-40, -3], [50, -3]]
    - soil: clay4
      top: [[-40, -7], [50, -7]]
    - soil: clay5
      top: [[-40, -18], [50, -18]]
  bedrock: -24
methods: {factor_on: both, tension_crack: 0}
