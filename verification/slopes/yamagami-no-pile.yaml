# Yamagami (2000). Second-hand; see slopes.yaml.
code: asd
wall: {type: none}
soils:
  soil: {unit_weight: 15.68, friction_angle: 10, cohesion: 4.9}
ground:
  surface: [[-6, 0], [0, 0], [8, 4], [12, 4]]
  strata:
    - {soil: soil}
  bedrock: -5
methods: {tension_crack: 0}
