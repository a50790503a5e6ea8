# Loukidis, Bandini and Salgado (2003), example 1. Second-hand; see slopes.yaml.
code: asd
wall: {type: none}
soils:
  clay: {unit_weight: 20, friction_angle: 30, cohesion: 25, ru: 0.5}
ground:
  surface: [[-50, 0], [0, 0], [75, 25], [150, 25]]
  strata:
    - {soil: clay}
  bedrock: -25
seismic: {kh: 0.132}
methods: {tension_crack: 0}
