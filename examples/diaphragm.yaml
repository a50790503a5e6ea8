# Propped at the crest in one soil, so mobilised strength design gives its movement.
name: Underpass wall
code: ec7-da3

wall:
  type: embedded
  retained_height: 7
  embedment: 13
  bending_stiffness: 2.3e6
  moment_capacity: 2600
  shear_capacity: 900
  cast_in_place: true   # so the wall may be fully rough
  props:
    - {depth: 0, spacing: 4, capacity: 2400}

soils:
  clay:
    unit_weight: 20
    saturated_unit_weight: 20
    friction_angle: 25
    critical_friction_angle: 25
    poissons_ratio: 0.2
    shear_modulus_gradient: 12 MPa/m

ground:
  retained: clay
  water: {behind: 0, front: 7, flow: linear_seepage}

methods:
  wall_friction_angle: 25

limits:
  deflection: 35 mm
