# Duncan and Wright (2005), figures 6.39 and 6.40. Second-hand; see slopes.yaml.
units: US
code: asd
wall: {type: none}
soils:
  shell: {unit_weight: 125, saturated_unit_weight: 125, friction_angle: 34}
  core: {unit_weight: 122, saturated_unit_weight: 122, friction_angle: 26, cohesion: 100}
  clay: {unit_weight: 123, saturated_unit_weight: 123, friction_angle: 24}
  sand: {unit_weight: 127, saturated_unit_weight: 127, friction_angle: 32}
ground:
  surface: [[0, 227], [160, 227], [430, 317], [475, 317], [745, 227], [905, 227]]
  strata:
    - {soil: shell}
    - soil: core
      top: [[397.5, 227], [440, 312], [465, 312], [507.5, 227]]
    - soil: clay
      top: [[0, 227], [905, 227]]
    - soil: sand
      top: [[0, 197], [905, 197]]
  bedrock: 182
  water:
    line: [[0, 302], [385, 302], [436.3, 301.3], [471.6, 273.7], [497, 235.2], [636.6, 233.1], [746.3, 227], [905, 227]]
methods: {tension_crack: 0}
