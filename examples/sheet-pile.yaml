# An anchored quay in layered ground, with water seeping around the toe.
name: Boatyard quay
code: ec7-da1

wall:
  type: embedded
  retained_height: 6
  embedment: 5.5
  bending_stiffness: 60000   # this and the other stiffnesses are for the check movement
  moment_capacity: 420
  shear_capacity: 900
  props:
    - {depth: 1.2, spacing: 2.4, capacity: 450, inclination: 15, stiffness: 30 MN/m}

soils:
  fill: {unit_weight: 18, saturated_unit_weight: 20, friction_angle: 32, youngs_modulus: 25 MPa}
  sand: {unit_weight: 19, saturated_unit_weight: 21, friction_angle: 35, youngs_modulus: 50 MPa}

ground:
  retained: [{soil: fill, thickness: 3}, {soil: sand}]
  water: {behind: 2, front: 3, flow: linear_seepage}

loads:
  - {type: surcharge, pressure: 10, action: variable}

methods:
  wall_friction_angle: 20
