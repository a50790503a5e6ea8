# Morgenstern (1963). Second-hand; see slopes.yaml.
units: US
code: asd
wall: {type: none}
soils:
  soil: {unit_weight: 124.8, saturated_unit_weight: 124.8, friction_angle: 30, cohesion: 312}
ground:
  surface: [[0, 0], [300, 100], [373, 100]]
  strata:
    - {soil: soil}
  bedrock: 0
  water:
    line: [[0, 0], [300, 100], [373, 100]]
methods: {tension_crack: 0}
