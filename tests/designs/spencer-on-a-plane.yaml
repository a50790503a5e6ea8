# Baker (2001). Second-hand.
code: asd
wall: {type: none}
soils:
  soil: {unit_weight: 20, friction_angle: 30, cohesion: 30}
ground:
  surface: [[-3, 0], [0, 0], [2.5, 10], [20, 10]]
  strata:
  - {soil: soil}
  bedrock: -3
methods:
  slope: spencer
  slip_surface:
    points: [[0, 0], [8.5, 10]]
