# Baker (2003), example 1. Second-hand; see slopes.yaml.
code: asd
wall: {type: none}
soils:
  clay: {unit_weight: 18, friction_angle: 24.7, cohesion: 11.64}
ground:
  surface: [[-6, 0], [0, 0], [6.43, 6], [20, 6]]
  strata:
    - {soil: clay}
  bedrock: -4
methods: {tension_crack: 0}
