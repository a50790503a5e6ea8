# embedment wall_bending wall_shear prop anchor_bond free_length deep_slip waling vertical_equilibrium deflection piping global_stability
name: My excavation
units: SI
code: ec7-da1
wall:
  type: embedded
  retained_height: 8
  embedment: 6
  toe_resistance: 400        # kN/m, against the downward pull of the anchors
  steel: {shape: Z, yield_strength: 355 MPa, area: 187 cm2/m, section_modulus: 2600 cm3/m, width: 700 mm, depth: 460 mm,
    flange_width: 360 mm, flange_thickness: 12.2 mm, web_thickness: 12.2 mm, corrosion: 1.2 mm}
  props:                     # forces and stiffness (EA/L) are those of one anchor
    - {name: upper, depth: 1.5, spacing: 2.8, inclination: 20, stiffness: 9000, prestress: 250, tendon_strength: 1040,
      free_length: 12, bond_length: 7, bond_strength: 120, waling: {moment_capacity: 300, continuous: true}}
    - {name: lower, depth: 5, spacing: 2.8, inclination: 20, stiffness: 17000, prestress: 400, tendon_strength: 1560,
      free_length: 10, bond_length: 9, bond_strength: 150, waling: {moment_capacity: 400, continuous: true}}
soils:
  sand: {unit_weight: 18, saturated_unit_weight: 20, friction_angle: 35, subgrade_modulus: 20000}
ground: {retained: sand, water: {behind: 7, front: 8.5}}   # depths below the top of the wall
loads:
  - {type: surcharge, pressure: 10, action: variable}
stages:                      # with none, wallcheck digs to just below each prop in turn
  - {excavate: 2}
  - {install: upper}
  - {excavate: 5.5}
  - {install: lower}
  - {excavate: 8}
