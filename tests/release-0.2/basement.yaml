# bearing settlement stem_bending stem_shear stem_cracking stem_minimum_steel heel_bending heel_shear heel_cracking heel_minimum_steel toe_bending toe_shear toe_cracking toe_minimum_steel maximum_steel bar_spacing cover secondary_steel stem_joint anchorage laps prop base_slab global_stability
name: My basement wall
units: SI
code: ec7-da1
wall:
  type: cantilever
  height: 3.3                # from the underside of the base to the top
  embedment: 0.3
  base_width: 1.6
  base_thickness: 300 mm
  toe: 0.9
  stem_top: 250 mm
  stem_bottom: 250 mm
  props: [{depth: 0, spacing: 1, capacity: 60}]   # the ground floor: kN in each metre
  base_restrained: true      # by the basement's slab
  slab_capacity: 150
  concrete: {strength: 30 MPa, blinding: true}
  bars: {yield_strength: 500 MPa, cover: 50 mm, lap: 600 mm, secondary: {diameter: 10 mm, spacing: 250 mm},
    stem: {diameter: 12 mm, spacing: 150 mm}, stem_front: {diameter: 12 mm, spacing: 200 mm},
    heel: {diameter: 12 mm, spacing: 200 mm}, toe: {diameter: 12 mm, spacing: 150 mm}}
soils:
  sand: {unit_weight: 19, friction_angle: 34, critical_friction_angle: 31, youngs_modulus: 50 MPa, poissons_ratio: 0.3}
ground: {retained: sand, foundation: sand}
loads:
  - {type: surcharge, pressure: 10, action: variable}
  - {type: wall, name: building, vertical: 40, action: permanent}
