# Baker and Leshchinsky (2001). Second-hand; see slopes.yaml.
code: asd
wall: {type: none}
soils:
  fill: {unit_weight: 21.5, saturated_unit_weight: 21.5, friction_angle: 40}
  core: {unit_weight: 20, saturated_unit_weight: 20, friction_angle: 20, cohesion: 20}
  base: {unit_weight: 24, saturated_unit_weight: 24, friction_angle: 45, cohesion: 200}
ground:
  surface: [[0, 0], [110, 54], [130, 54], [265, 0]]
  strata:
    - {soil: fill}
    - soil: core
      top: [[88, 0], [88, 16], [110, 49], [130, 49], [152, 18], [152, 0]]
    - soil: fill
      top: [[88, 16], [110, 0], [130, 0], [152, 18]]
    - soil: base
      top: [[0, 0], [265, 0]]
  bedrock: -10
  water:
    line: [[0, 0], [16, 2], [87, 6], [88.1, 16], [110, 22.3], [130, 25.8], [145, 30], [265, 30]]
methods: {tension_crack: 5, water_in_crack: false}
