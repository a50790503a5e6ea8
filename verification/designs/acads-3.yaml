name: ACADS 3, with a weak seam
code: asd
wall: {type: none}
soils:
  clay: {unit_weight: 18.84, friction_angle: 20, cohesion: 28.5}
  seam: {unit_weight: 18.84, friction_angle: 10}
ground:
  surface: [[20, 27.75], [43, 27.75], [67.5, 40], [84, 40]]
  strata:
    - {soil: clay}
    - {soil: seam, top: [[20, 27], [84, 27]]}
    - {soil: clay, top: [[20, 26.5], [84, 26.5]]}
  bedrock: 20
methods: {tension_crack: 0}
