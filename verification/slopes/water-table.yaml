# Duncan and Wright (2005), figure 14.20a. Second-hand; see slopes.yaml.
units: US
code: asd
wall: {type: none}
soils:
  fill: {unit_weight: 125, saturated_unit_weight: 125, friction_angle: 25, cohesion: 600}
  foundation: {unit_weight: 132, saturated_unit_weight: 132, friction_angle: 30}
ground:
  surface: [[0, 60], [60, 60], [140, 20], [200, 20]]
  strata:
    - {soil: fill}
    - soil: foundation
      top: [[0, 20], [200, 20]]
  bedrock: 0
  water:
    line: [[0, 40], [100, 30], [140, 20], [200, 20]]
methods: {tension_crack: 0}
