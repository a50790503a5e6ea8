# Giam and Donald (1989), ACADS 1(d). Second-hand; see slopes.yaml.
code: asd
wall: {type: none}
soils:
  soil1: {unit_weight: 19.5, friction_angle: 38}
  soil2: {unit_weight: 19.5, friction_angle: 23, cohesion: 5.3}
  soil3: {unit_weight: 19.5, friction_angle: 20, cohesion: 7.2}
ground:
  surface: [[20, 25], [30, 25], [50, 35], [70, 35]]
  strata:
    - {soil: soil1}
    - soil: soil2
      top: [[20, 25], [30, 25], [40, 27], [50, 29], [54, 31], [70, 31]]
    - soil: soil3
      top: [[20, 25], [30, 25], [40, 27], [52, 24], [70, 24]]
  bedrock: 20
seismic: {kh: 0.15}
methods: {tension_crack: 0}
