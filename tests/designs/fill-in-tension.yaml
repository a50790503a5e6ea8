code: asd
wall: {type: none}
soils:
  fill: {unit_weight: 20, friction_angle: 28, cohesion: 8, undrained_strength: 100}
  soft: {unit_weight: 17, friction_angle: 26, undrained_strength: 18}
ground:
  surface: [[0, 0], [20, 0], [33, 5], [70, 5]]
  strata: [{soil: fill}, {soil: soft, top: [[0, 0], [70, 0]]}]
  bedrock: -4
