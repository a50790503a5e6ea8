# Wolff and Harr (1987), Clarence Cannon dam. Second-hand; see slopes.yaml.
units: US
code: asd
wall: {type: none}
soils:
  phase2: {unit_weight: 150, saturated_unit_weight: 150, friction_angle: 14.8, cohesion: 2901.6}
  sand: {unit_weight: 120, saturated_unit_weight: 120, friction_angle: 30}
  phase1: {unit_weight: 150, saturated_unit_weight: 150, friction_angle: 6.34, cohesion: 2230}
ground:
  surface: [[-365, 610.6], [-160.3, 659], [-122.7, 659], [22.8, 611], [194.4, 578], [267.6, 578], [362.5, 552.8], [594,
      552.8]]
  strata:
    - {soil: phase2}
    - soil: sand
      top: [[-365, 548.2], [-140.2, 548.2], [-140.2, 646.5], [-133, 646.5], [-133, 548.2], [594, 548.2]]
    - soil: phase1
      top: [[-365, 548.2], [594, 548.2]]
    - soil: sand
      top: [[-365, 515], [-315, 515], [-183, 460], [-104.8, 460], [-6, 515], [594, 515]]
  bedrock: 455
  water:
    line: [[-365, 557], [594, 557]]
methods: {tension_crack: 0}
