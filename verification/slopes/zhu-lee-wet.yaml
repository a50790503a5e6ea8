# Zhu and Lee (2002). Second-hand; see slopes.yaml.
code: asd
wall: {type: none}
soils:
  layer1: {unit_weight: 18.8, saturated_unit_weight: 18.8, friction_angle: 18, cohesion: 20}
  layer2: {unit_weight: 18.5, saturated_unit_weight: 18.5, friction_angle: 22, cohesion: 40}
  layer3: {unit_weight: 18.4, saturated_unit_weight: 18.4, friction_angle: 26, cohesion: 25}
  layer4: {unit_weight: 18, saturated_unit_weight: 18, friction_angle: 12, cohesion: 10}
ground:
  surface: [[-20, 0], [0, 0], [30, 15], [50, 15]]
  strata:
    - {soil: layer1}
    - soil: layer2
      top: [[-20, 9], [50, 9]]
    - soil: layer3
      top: [[-20, 3], [50, 3]]
    - soil: layer4
      top: [[-20, -6], [50, -6]]
  bedrock: -9
  water:
    line: [[-20, 0], [0, 0], [10.568, 5.284], [25.314, 9.002], [39.149, 10.269], [50, 10.269]]
methods: {tension_crack: 0}
