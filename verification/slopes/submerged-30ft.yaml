# Duncan and Wright (2005), figure 6.27. Second-hand; see slopes.yaml.
units: US
code: asd
wall: {type: none}
soils:
  soil: {unit_weight: 128, saturated_unit_weight: 128, friction_angle: 20, cohesion: 100}
ground:
  surface: [[0, 15], [30, 15], [105, 45], [140, 45]]
  strata:
    - {soil: soil}
  bedrock: 0
  water:
    line: [[0, 75], [140, 75]]
methods: {tension_crack: 0}
