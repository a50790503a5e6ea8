# Li and Lumb (1987), as reworked by Hassan and Wolff (1999). Second-hand; see cases.yaml.
code: asd
wall: {type: none}
soils:
  soil: {unit_weight: 18, friction_angle: 30, cohesion: 18, ru: 0.2}
ground:
  surface: [[0, 5], [5, 5], [15, 15], [20, 15]]
  strata: [{soil: soil}]
  bedrock: 0
methods: {slope: bishop, tension_crack: 0, slip_surface: {centre: [4.051, 19.424], radius: 14.453}}
reliability:
  target: 2
  variables:
    soils.soil.cohesion: {sd: 3.6, distribution: lognormal}
    soils.soil.friction_angle: {sd: 3, distribution: lognormal}
    soils.soil.unit_weight: {sd: 0.9, distribution: lognormal}
    soils.soil.ru: {sd: 0.02, distribution: lognormal}
