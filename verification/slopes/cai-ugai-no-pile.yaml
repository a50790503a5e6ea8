# Cai and Ugai (2000). Second-hand; see slopes.yaml.
code: asd
wall: {type: none}
soils:
  soil: {unit_weight: 20, friction_angle: 20, cohesion: 10}
ground:
  surface: [[0, 0], [10, 0], [25, 10], [35, 10]]
  strata:
    - {soil: soil}
  bedrock: -10
methods: {tension_crack: 0}
