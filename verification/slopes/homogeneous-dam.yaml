# Duncan and Wright (2005), figure 7.19. Second-hand; see slopes.yaml.
units: US
code: asd
wall: {type: none}
soils:
  fill: {unit_weight: 100, saturated_unit_weight: 100, friction_angle: 30, cohesion: 100}
ground:
  surface: [[0, 0], [100, 40], [120, 48], [135, 48], [255, 0]]
  strata:
    - {soil: fill}
  bedrock: 0
  water:
    line: [[0, 40], [100, 40], [120.6, 36], [134.8, 33.4], [177.6, 25], [205.4, 18.8], [213.4, 16.6], [255, 0]]
methods: {tension_crack: 0}
