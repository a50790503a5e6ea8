# Duncan and Wright (2005), figure 15.9. Second-hand; see slopes.yaml.
units: US
code: asd
wall: {type: none}
soils:
  fill: {unit_weight: 125, friction_angle: 35}
  clay: {unit_weight: 100, undrained_strength: 300}
ground:
  surface: [[0, 20], [40, 20], [90, 40], [140, 40]]
  strata:
    - {soil: fill}
    - soil: clay
      top: [[0, 20], [140, 20]]
  bedrock: 0
methods: {tension_crack: 0}
