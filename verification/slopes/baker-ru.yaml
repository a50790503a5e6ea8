# Spencer (1969) and Baker (1980). Second-hand; see slopes.yaml.
code: asd
wall: {type: none}
soils:
  soil: {unit_weight: 18, friction_angle: 40, cohesion: 10.8, ru: 0.5}
ground:
  surface: [[0, 40], [10, 40], [70, 10], [80, 10]]
  strata:
    - {soil: soil}
  bedrock: 0
methods: {tension_crack: 0}
