# sliding bearing overturning eccentricity uplift global_stability
name: Boundary wall
code: ec7-da1

wall:
  type: cantilever
  height: 3.0
  embedment: 0.6
  base_width: 1.8
  base_thickness: 300 mm
  toe: 0.6
  stem_top: 200 mm
  stem_bottom: 200 mm
  concrete: {strength: 30 MPa}   # with no bars, the result gives the steel that is needed

soils:
  sand: {unit_weight: 19, saturated_unit_weight: 20, friction_angle: 34, critical_friction_angle: 31}

ground:
  retained: sand
  foundation: sand
  below_crest: 1.4                    # the retained ground starts this far below the top
  accidental_water: {behind: 2.0}     # if the drain is blocked

loads:
  - {type: lateral, name: wind, pressure: 0.9, action: wind}
  - {type: surcharge, pressure: 5, action: variable, psi_0: 0.7, psi_1: 0.7, psi_2: 0.6}
