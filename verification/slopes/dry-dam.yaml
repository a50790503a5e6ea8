# Huang and Jia (2008). Second-hand; see slopes.yaml.
code: asd
wall: {type: none}
soils:
  fill: {unit_weight: 18.2, friction_angle: 37, cohesion: 13.8}
ground:
  surface: [[0, 7.3], [33.5, 7.3], [86.66, 24.39], [99.75, 28.6], [107.05, 28.6], [157.9, 7.3], [191.4, 7.3]]
  strata:
    - {soil: fill}
  bedrock: 0
methods: {tension_crack: 0}
