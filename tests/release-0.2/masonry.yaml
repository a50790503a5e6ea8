# sliding bearing overturning eccentricity sls_rotation settlement masonry_bending masonry_shear masonry_compression masonry_detailing heel_bending heel_shear heel_cracking heel_minimum_steel toe_bending toe_shear toe_cracking toe_minimum_steel maximum_steel bar_spacing cover secondary_steel anchorage laps global_stability
name: My masonry wall
units: US                    # ft, lb, psf, pcf
code: ibc
wall:
  type: cantilever
  height: 7 ft 8 in          # from the underside of the base to the top
  embedment: 1.5
  base_width: 6.25
  base_thickness: 12 in
  toe: 1.25
  batter: back               # the face that steps in
  masonry: {strength: 2000 psi, unit_weight: 130, construction: grouted}
  segments:                  # from the foot up; one layer of bars lies in the middle
    - {height: 32 in, thickness: 11.625 in, bars: {size: 4, spacing: 8 in}}
    - {thickness: 7.625 in, bars: {size: 4, spacing: 16 in}}
  concrete: {strength: 4000 psi}   # of the base
  bars: {yield_strength: 60 ksi, cover: 2 in, lap: 24 in, secondary: {size: 5, spacing: 12 in},
    heel: {size: 4, spacing: 8 in}, toe: {size: 4, spacing: 8 in, cover: 3 in}}
soils:
  sand: {unit_weight: 120, friction_angle: 34, youngs_modulus: 1000 ksf, poissons_ratio: 0.3}
ground: {retained: sand, foundation: sand}
loads:
  - {type: surcharge, pressure: 100, action: variable}
