# USACE EM 1110-2-1902 (2003), example E-10. Second-hand; see slopes.yaml.
units: US
code: asd
wall: {type: none}
soils:
  soil1: {unit_weight: 120, saturated_unit_weight: 120, undrained_strength: 600}
  soil2: {unit_weight: 100, saturated_unit_weight: 100, undrained_strength: 400}
  soil3: {unit_weight: 105, saturated_unit_weight: 105, undrained_strength: 500}
ground:
  surface: [[0, -8], [40, -8], [60, 16], [100, 16]]
  strata:
    - {soil: soil1}
    - soil: soil2
      top: [[0, 4], [100, 4]]
    - soil: soil3
      top: [[0, -8], [100, -8]]
  bedrock: -20
  water:
    line: [[0, 0], [100, 0]]
methods: {tension_crack: 0}
