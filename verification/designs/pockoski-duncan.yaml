name: Pockoski and Duncan, slope 1
units: US
code: asd
wall: {type: none}
soils:
  clay: {unit_weight: 120, saturated_unit_weight: 120, friction_angle: 30, cohesion: 300}
ground:
  surface: [[-75, 100], [0, 100], [100, 150], [170, 150]]
  strata: [{soil: clay}]
  bedrock: 75
  water:
    line: [[-75, 100], [0, 100], [100, 140], [170, 140]]
methods: {tension_crack: 0}
