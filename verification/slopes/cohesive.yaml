# Duncan and Wright (2005), figure 14.3. Second-hand; see slopes.yaml.
units: US
code: asd
wall: {type: none}
soils:
  clay: {unit_weight: 100, undrained_strength: 1000}
ground:
  surface: [[0, 30], [90, 30], [130, 80], [240, 80]]
  strata:
    - {soil: clay}
  bedrock: 0
methods: {tension_crack: 0}
