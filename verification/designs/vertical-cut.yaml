# The weight times the height is 3.776 times the undrained strength. That figure is for clay that can carry tension.
name: Vertical cut in clay
code: asd
wall: {type: none}
soils:
  clay: {unit_weight: 18.88, undrained_strength: 50}
ground:
  surface: [[0, 0], [10, 0], [10, 10], [30, 10]]
  strata: [{soil: clay}]
methods: {tension_crack: 0}
