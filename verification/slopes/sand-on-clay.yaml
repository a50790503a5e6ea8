# Duncan and Wright (2005), figure 7.12. Second-hand; see slopes.yaml.
units: US
code: asd
wall: {type: none}
soils:
  sand: {unit_weight: 140, friction_angle: 40}
  clay: {unit_weight: 140, undrained_strength: 2500}
ground:
  surface: [[0, 50], [100, 50], [300, 150], [400, 150], [600, 50], [700, 50]]
  strata:
    - {soil: sand}
    - soil: clay
      top: [[0, 50], [700, 50]]
  bedrock: 0
methods: {tension_crack: 0}
