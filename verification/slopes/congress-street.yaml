# Chowdhury and Xu (1995), example 1. Second-hand; see slopes.yaml.
code: asd
wall: {type: none}
soils:
  sand: {unit_weight: 22, friction_angle: 5}
  clay1: {unit_weight: 21, undrained_strength: 55}
  clay2: {unit_weight: 22, undrained_strength: 43}
  clay3: {unit_weight: 22, undrained_strength: 56}
ground:
  surface: [[-57, 5], [-36, 5], [-31, 1], [-28, -1], [-22, -3], [-8, -9], [-7, -10], [5, -10]]
  strata:
    - {soil: sand}
    - soil: clay1
      top: [[-57, 1], [5, 1]]
    - soil: clay2
      top: [[-57, -3], [5, -3]]
    - soil: clay3
      top: [[-57, -9], [5, -9]]
  bedrock: -12
methods: {tension_crack: 0}
