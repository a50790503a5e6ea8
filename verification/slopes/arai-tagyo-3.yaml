# Arai and Tagyo (1985), example 3. Second-hand; see slopes.yaml.
code: asd
wall: {type: none}
soils:
  clay: {unit_weight: 18.82, saturated_unit_weight: 18.82, friction_angle: 15, cohesion: 41.65}
ground:
  surface: [[0, 15], [18, 15], [48, 35], [66, 35]]
  strata:
    - {soil: clay}
  bedrock: 0
  water:
    line: [[0, 15], [18, 15], [30, 23], [48, 29], [66, 32]]
methods: {tension_crack: 0}
