name: Fredlund and Krahn, given circle
units: US
code: asd
wall: {type: none}
soils:
  clay: {unit_weight: 120, friction_angle: 20, cohesion: 600}
ground:
  surface: [[0, 60], [60, 60], [140, 20], [180, 20]]
  strata: [{soil: clay}]
methods:
  tension_crack: 0
  slip_surface: {centre: [120, 90], radius: 80}
