# USACE EM 1110-2-1902 (2003), figure 4-3. Second-hand; see slopes.yaml.
units: US
code: asd
wall: {type: none}
soils:
  fill: {unit_weight: 115, saturated_unit_weight: 115, friction_angle: 25, cohesion: 200}
  sand: {unit_weight: 130, saturated_unit_weight: 130, friction_angle: 35}
  clay: {unit_weight: 115, saturated_unit_weight: 115, friction_angle: 27}
  rock: {unit_weight: 160, saturated_unit_weight: 160, friction_angle: 45}
ground:
  surface: [[-225, 0], [-222, 0], [-15, 50], [15, 50], [222, 0], [225, 0]]
  strata:
    - {soil: fill}
    - soil: sand
      top: [[-225, 0], [-17, 0], [-8, -10], [8, -10], [17, 0], [225, 0]]
    - soil: clay
      top: [[-225, -10], [225, -10]]
    - soil: rock
      top: [[-225, -37], [225, -37]]
  bedrock: -40
  water:
    line: [[-225, 20], [225, 20]]
methods: {tension_crack: 0}
