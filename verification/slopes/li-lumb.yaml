# Li and Lumb (1987). Second-hand; see slopes.yaml.
code: asd
wall: {type: none}
soils:
  soil: {unit_weight: 18, friction_angle: 30, cohesion: 18, ru: 0.2}
ground:
  surface: [[0, 5], [5, 5], [15, 15], [20, 15]]
  strata:
    - {soil: soil}
  bedrock: 0
methods: {tension_crack: 0}
