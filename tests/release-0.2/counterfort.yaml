# sliding bearing overturning eccentricity sls_rotation settlement stem_bending stem_shear stem_cracking stem_minimum_steel heel_bending heel_shear heel_cracking heel_minimum_steel toe_bending toe_shear toe_cracking toe_minimum_steel maximum_steel bar_spacing cover counterfort_bending counterfort_shear counterfort_ties secondary_steel anchorage laps global_stability
name: My counterfort wall
units: SI
code: ec7-da1
wall:
  type: cantilever
  height: 8.0                # from the underside of the base to the top
  embedment: 1.2
  base_width: 5.6
  base_thickness: 550 mm
  toe: 1.2
  stem_top: 300 mm
  stem_bottom: 300 mm
  counterforts: {spacing: 3.0, thickness: 400 mm,
    bars: {diameter: 25 mm, count: 8}, ties: {diameter: 12 mm, spacing: 200 mm}}
  concrete: {strength: 30 MPa, blinding: true}
  bars: {yield_strength: 500 MPa, cover: 50 mm, lap: 800 mm, secondary: {diameter: 12 mm, spacing: 150 mm},
    stem: {diameter: 16 mm, spacing: 150 mm}, stem_front: {diameter: 12 mm, spacing: 150 mm},
    heel: {diameter: 16 mm, spacing: 200 mm}, toe: {diameter: 20 mm, spacing: 150 mm},
    heel_bottom: {diameter: 16 mm, spacing: 200 mm}}
soils:
  sand: {unit_weight: 19, friction_angle: 34, critical_friction_angle: 31, youngs_modulus: 80 MPa, poissons_ratio: 0.3}
ground: {retained: sand, foundation: sand}
loads:
  - {type: surcharge, pressure: 10, action: variable}
