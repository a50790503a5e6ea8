code: asd
wall: {type: none}
soils:
  clay: {unit_weight: 19, friction_angle: 28, cohesion: 10}
  seam: {unit_weight: 19, friction_angle: 11}
  seam2: {unit_weight: 19, friction_angle: 10}
ground:
  surface: [[0, 0], [20, 0], [40, 8], [80, 8]]
  strata:
    - {soil: clay}
    - {soil: seam, top: [[0, -1], [80, -1]]}
    - {soil: seam2, top: [[0, -1.2], [80, -1.2]]}
    - {soil: clay, top: [[0, -1.4], [80, -1.4]]}
