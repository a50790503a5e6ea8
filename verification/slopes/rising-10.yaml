# Duncan and Wright (2005), figure 15.9. Second-hand; see slopes.yaml.
units: US
code: asd
wall: {type: none}
soils:
  fill: {unit_weight: 125, friction_angle: 35}
  clay1: {unit_weight: 100, undrained_strength: 310.0}
  clay2: {unit_weight: 100, undrained_strength: 330.0}
  clay3: {unit_weight: 100, undrained_strength: 350.0}
  clay4: {unit_weight: 100, undrained_strength: 370.0}
  clay5: {unit_weight: 100, undrained_strength: 390.0}
  clay6: {unit_weight: 100, undrained_strength: 410.0}
  clay7: {unit_weight: 100, undrained_strength: 430.0}
  clay8: {unit_weight: 100, undrained_strength: 450.0}
  clay9: {unit_weight: 100, undrained_strength: 470.0}
  clay10: {unit_weight: 100, undrained_strength: 490.0}
ground:
  surface: [[0, 20], [40, 20], [90, 40], [140, 40]]
  strata:
    - {soil: fill}
    - soil: clay1
      top: [[0, 20], [140, 20]]
    - soil: clay2
      top: [[0, 18], [140, 18]]
    - soil: clay3
      top: [[0, 16], [140, 16]]
    - soil: clay4
      top: [[0, 14], [140, 14]]
    - soil: clay5
      top: [[0, 12], [140, 12]]
    - soil: clay6
      top: [[0, 10], [140, 10]]
    - soil: clay7
      top: [[0, 8], [140, 8]]
    - soil: clay8
      top: [[0, 6], [140, 6]]
    - soil: clay9
      top: [[0, 4], [140, 4]]
    - soil: clay10
      top: [[0, 2], [140, 2]]
  bedrock: 0
methods: {tension_crack: 0}
