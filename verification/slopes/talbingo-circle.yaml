# Giam and Donald (1989), ACADS 2(b), Talbingo dam. Second-hand; see slopes.yaml.
code: asd
wall: {type: none}
soils:
  rockfill: {unit_weight: 20.4, friction_angle: 45}
  core: {unit_weight: 18.1, friction_angle: 23, cohesion: 85}
ground:
  surface: [[0, 0], [315.5, 162], [327.6, 162], [386.9, 130.6], [394.1, 130.6], [453.4, 97.9], [460.6, 97.9], [515, 65.3],
    [521.1, 65.3], [577.9, 31.4], [585.1, 31.4], [648, 0]]
  strata:
    - {soil: rockfill}
    - soil: core
      top: [[200.7, 0], [311.9, 130.6], [319.5, 162], [321.6, 162], [328.8, 146.1], [331.3, 130.6], [331.3, 0]]
    - soil: rockfill
      top: [[307.1, 0], [331.3, 130.6], [331.3, 0]]
  bedrock: 0
methods: {tension_crack: 0}
