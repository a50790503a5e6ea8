# Chowdhury and Xu (1995), example 5. Second-hand; see slopes.yaml.
code: asd
wall: {type: none}
soils:
  fill: {unit_weight: 20, friction_angle: 12, cohesion: 10}
  clay: {unit_weight: 18, undrained_strength: 40}
ground:
  surface: [[0, 15], [30, 15], [55, 25], [60, 25], [80, 15], [90, 15]]
  strata:
    - {soil: fill}
    - soil: clay
      top: [[0, 15], [90, 15]]
  bedrock: 5
methods: {tension_crack: 0}
