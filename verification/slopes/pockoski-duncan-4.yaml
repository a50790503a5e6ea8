# Pockoski and Duncan (2000), slope 4. Second-hand; see slopes.yaml.
units: US
code: asd
wall: {type: none}
soils:
  granular: {unit_weight: 120.4, saturated_unit_weight: 120.4, friction_angle: 30}
  cohesive: {unit_weight: 114.7, saturated_unit_weight: 114.7, friction_angle: 30}
  silt: {unit_weight: 110.2, saturated_unit_weight: 110.2, undrained_strength: 900}
  crust: {unit_weight: 117.8, saturated_unit_weight: 117.8, undrained_strength: 2485}
  upper: {unit_weight: 117.8, saturated_unit_weight: 117.8, undrained_strength: 1670}
  middle: {unit_weight: 117.8, saturated_unit_weight: 117.8, undrained_strength: 960}
  lower: {unit_weight: 117.8, saturated_unit_weight: 117.8, undrained_strength: 1085}
  glacial: {unit_weight: 147.1, saturated_unit_weight: 147.1, undrained_strength: 1500}
ground:
  surface: [[50, 69], [200, 69], [200, 113], [350, 113]]
  strata:
    - {soil: granular}
    - soil: cohesive
      top: [[50, 109], [350, 109]]
    - soil: silt
      top: [[50, 93], [350, 93]]
    - soil: crust
      top: [[50, 86], [350, 86]]
    - soil: upper
      top: [[50, 82.5], [350, 82.5]]
    - soil: middle
      top: [[50, 69], [350, 69]]
    - soil: lower
      top: [[50, 40], [350, 40]]
    - soil: glacial
      top: [[50, 24], [350, 24]]
  bedrock: 0
  water:
    line: [[50, 69], [200, 69], [200, 102.5], [350, 102.5]]
methods: {tension_crack: 0}
