# sliding level_sliding bearing overturning eccentricity joint_sliding joint_overturning mesh sls_rotation settlement global_stability
name: My gabion wall
units: SI
code: ec7-da1
wall:
  type: gravity
  embedment: 0.5             # from the ground in front down to the toe
  unit_weight: 16.5          # of the stone with its voids
  tilt: 6                    # degrees into the fill, base and all
  joint_friction_angle: 35
  mesh: {strength: 40, partitions: 1.0}   # kN per metre of mesh, from its maker
  steps:                     # courses from the base up; setback is from the face below
    - {height: 1.0, width: 2.5}
    - {height: 1.0, width: 2.0, setback: 0.25}
    - {height: 1.0, width: 1.5, setback: 0.25}
soils:
  fill: {unit_weight: 19, friction_angle: 34, critical_friction_angle: 32}
  sand: {unit_weight: 19, friction_angle: 34, critical_friction_angle: 31, youngs_modulus: 35 MPa, poissons_ratio: 0.3}
ground: {retained: fill, foundation: sand}
loads:
  - {type: surcharge, pressure: 5, action: variable}
methods: {wall_friction_angle: 20}   # less against a geotextile than against stone
