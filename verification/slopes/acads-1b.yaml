# Giam and Donald (1989), ACADS 1(b). Second-hand; see slopes.yaml.
code: asd
wall: {type: none}
soils:
  clay: {unit_weight: 20, friction_angle: 10, cohesion: 32}
ground:
  surface: [[20, 25], [30, 25], [50, 35], [70, 35]]
  strata:
    - {soil: clay}
  bedrock: 20
methods: {tension_crack: 3.814, water_in_crack: true}
