# Greco (1996), example 5. Second-hand.
code: asd
wall: {type: none}
soils:
  layer1: {unit_weight: 20, saturated_unit_weight: 20, friction_angle: 35, cohesion: 9.8}
  layer2: {unit_weight: 19, saturated_unit_weight: 19, friction_angle: 25, cohesion: 58.8}
  layer3: {unit_weight: 21.5, saturated_unit_weight: 21.5, friction_angle: 30, cohesion: 19.8}
  seam: {unit_weight: 21.5, saturated_unit_weight: 21.5, friction_angle: 16, cohesion: 9.8}
  rock: {unit_weight: 21.5, saturated_unit_weight: 21.5, friction_angle: 45, cohesion: 1000}
ground:
  surface: [[0, 20], [55, 20], [75, 30], [95, 40], [100, 40], [145, 70], [240, 70]]
  strata:
  - {soil: layer1}
  - soil: layer2
    top: [[0, 20], [55, 20], [75, 30], [95, 40], [100, 40], [190, 55], [240, 55]]
  - soil: layer3
    top: [[0, 20], [55, 20], [75, 30], [240, 30]]
  - soil: seam
    top: [[0, 0.5], [150, 15.5], [240, 16.5]]
  - soil: rock
    top: [[0, 0], [150, 15], [240, 16]]
  bedrock: 0
  water:
    line: [[0, 20], [55, 20], [75, 30], [95, 40], [100, 40], [190, 55], [240, 55]]
methods: {slope: bishop, slip_surface: circular}
