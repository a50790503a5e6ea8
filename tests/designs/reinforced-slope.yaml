# Duncan and Wright (2005), figure 7.28. Second-hand.
units: US
code: asd
wall:
  type: none
  reinforcement:
  - type: geogrid
    length: 20
    allowable_tension: 800
    pullout_factor: 3
    depths: [4, 8, 12, 16, 20]
soils:
  fill: {unit_weight: 130, friction_angle: 37}
ground:
  surface: [[0, 0], [30, 24], [75, 24]]
  strata:
  - {soil: fill}
  bedrock: 0
methods: {slope: bishop, slip_surface: circular}
