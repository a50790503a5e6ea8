# Baker (2003), example 1. Second-hand; see slopes.yaml.
code: asd
wall: {type: none}
soils:
  clay: {unit_weight: 18, friction_angle: 38.6, cohesion: 0.39}
ground:
  surface: [[-6, 0], [0, 0], [6.43, 6], [20, 6]]
  strata:
    - {soil: clay}
  bedrock: -4
methods: {tension_crack: 0}
