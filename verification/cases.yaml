# Figures to compare with, beside the designs that reproduce them. `comparisons.py` lists the values of `wall` and `origin`.
# Each figure is [check, load case, quantity, value], and optionally a mapping. An empty load case is the governing one.
#   set     overrides of the design
#   label   what tells this row from its neighbours
#   within  the test's tolerance, as a fraction; default 0.01. A wider one needs `why`
#   why     the reason for a difference above 1%
#   origin  where it is not that of the case. A figure that we recomputed, corrected or remembered is `own`
#   repeat  true if another row has the same figure, so that this one is not counted

- title: Cantilever wall with traffic
  design: ufc-cantilever.yaml
  wall: cantilever
  origin: second_hand
  source: UFC 3-220-20 (2025), example B-1
  provenance: A third party's transcription
  note: >-
    The source counts the surcharge over the heel only in bearing. The eccentricity is half the base less its distance
    to the resultant. The last three rows use the widths that it finds for those limits.
  figures:
    - [sliding, surcharge behind the heel, demand, 6795]
    - [sliding, surcharge behind the heel, factor_of_safety, 1.58]
    - [overturning, surcharge behind the heel, demand, 44145]
    - [overturning, surcharge behind the heel, factor_of_safety, 2.49]
    - [eccentricity, surcharge behind the heel, demand, 1.39]
    - [bearing, surcharge over the heel, factor_of_safety, 6.35]
    - [bearing, surcharge over the heel, factor_of_safety, 3.0, {set: {wall.base_width: 7.68}}]
    - [sliding, surcharge behind the heel, factor_of_safety, 1.5, {set: {wall.base_width: 9.09}}]
    - [eccentricity, surcharge behind the heel, utilisation, 1.0, {set: {wall.base_width: 9.11}}]

- title: Cantilever wall, level fill
  design: aci-cantilever.yaml
  wall: cantilever
  origin: second_hand
  source: ACI SP-17 (2014), volume 2
  provenance: Second-hand, from a software vendor's verification page
  figures:
    - [sliding, "", vertical_force, 15008]
    - [sliding, "", demand, 4829]
    - [sliding, "", factor_of_safety, 1.55]
    - [overturning, "", restoring_moment, 83704]
    - [overturning, "", factor_of_safety, 2.89]
    - [eccentricity, "", demand, 0.98]
    - [bearing, "", demand, 2653]
    - [bearing, "", pressure_at_heel, 591]
    - [bearing, "", factor_of_safety, 1.131]

- title: Cantilever wall, backslope and passive resistance
  design: das-cantilever.yaml
  wall: cantilever
  origin: own
  source: Das, Principles of foundation engineering, example 8.1
  provenance: Quoted by two other projects, one of them from memory, and the edition is unconfirmed. So these do not count as published
  figures:
    - [sliding, "", thrust_height, 7.158]
    - [sliding, "", vertical_force, 470.45]
    - [sliding, "", passive_force, 215]
    - [sliding, "", factor_of_safety, 2.73]
    - [sliding, "", factor_of_safety, 1.37, {set: {methods.passive: false}}]
    - [overturning, "", factor_of_safety, 2.98]
    - [eccentricity, "", demand, 0.406]
    - [bearing, "", demand, 189.2]
    - [bearing, "", ultimate_pressure, 574.07]
    - [bearing, "", factor_of_safety, 3.03]

- title: Thrust of layered soil with water
  design: caltrans-thrust.yaml
  wall: ground
  origin: second_hand
  source: Caltrans, Trenching and shoring manual (2025), example 7-2
  provenance: A third party's extract of the text
  figures:
    - [sliding, "", water_behind, 12480]
    - [sliding, "", demand, 24610.92]

- title: T-shaped wall under Eurocode 7
  design: jrc-t-wall.yaml
  wall: cantilever
  origin: second_hand
  source: Bond, Schuppener, Scarpelli and Orr (2013), annex A.4
  provenance: Second-hand, from other projects' tests
  note: >-
    Under DA1 the source divides an unfactored moment by a factored force. Our own figures come from a
    separate calculation that factors both. The source tries only high weights, so wallcheck's governing DA1-1 case
    is worse. A utilisation of 0.99 is quoted for bearing under DA2, where we find 0.93 under DA2*. Its variant is not
    stated, and the reason was not found.
  figures:
    - [bearing, &one "DA1-1, weights high, earth high, surcharge behind the heel", horizontal_force, 274.6]
    - [bearing, *one, vertical_force, 716.9]
    - [bearing, *one, effective_width, 3.0478, {origin: own}]
    - [bearing, *one, utilisation, 0.67871, {origin: own}]
    - [bearing, &two "DA1-2, surcharge behind the heel", horizontal_force, 274.7]
    - [bearing, *two, vertical_force, 557]
    - [bearing, *two, effective_width, 2.5821, {origin: own}]
    - [bearing, *two, utilisation, 2.3625, {origin: own}]
    - [bearing, &star "DA2*, weights high, earth high, surcharge behind the heel", effective_width, 3.06, {set: {code: ec7-da2*}}]
    - [bearing, *star, ultimate_pressure, 351.1, {set: {code: ec7-da2*}}]
    - [bearing, *star, utilisation, 0.933068, {set: {code: ec7-da2*}, origin: own}]
    - [sliding, "DA2, weights high, earth high, surcharge behind the heel", utilisation, 0.72979, {set: {code: ec7-da2}, origin: own}]

- title: Pad on sand, Annex D
  design: pad-on-sand.yaml
  wall: ground
  origin: second_hand
  source: Bond and Harris, Decoding Eurocode 7, example 10.1
  provenance: Second-hand, from other projects' tests
  figures:
    - [bearing, &pad "DA1-1, weights high, earth low, G high, Q", ultimate_pressure, 903.5]
    - [bearing, *pad, utilisation, 0.54]
    - [bearing, "DA1-2, Q", ultimate_pressure, 394.4]
    - [bearing, "DA1-2, Q", utilisation, 0.97]
    - [bearing, "", utilisation, 0.75136, {set: {code: ec7-da2}, origin: own}]
    - [bearing, "", utilisation, 1.2294, {set: {code: ec7-da3}, origin: own}]

- title: Compaction behind a rigid abutment
  design: bolton-compaction.yaml
  wall: cantilever
  origin: first_hand
  source: Bolton (1991), section 4.6
  provenance: The report itself, as scanned text
  figures:
    - [compaction, "", moment_without_compaction, 619, {label: 422 + 197}]
    - [compaction, "", demand, 751, {within: 0.03, why: "The source caps the pressure near the surface with Kp = 3; wallcheck takes the peak value, 5"}]

- title: Strip load beside an abutment
  design: bolton-strip.yaml
  wall: cantilever
  origin: first_hand
  source: Bolton (1991), section 2.3.2
  provenance: The report itself, as scanned text
  note: >-
    The text reads Kn = 0.61 from a chart, and gets 1292 kNm/m. Our own figures use his fitted equations
    and an unrounded Ka.
  figures:
    - [stem_bending, vehicle, "K_n[vehicle]", 0.646, {origin: own}]
    - [stem_bending, vehicle, "K_t[vehicle]", 0.389, {origin: own}]
    - [stem_bending, vehicle, "eta[vehicle]", 0.587, {origin: own}]
    - [stem_bending, vehicle, "surcharge_needed[vehicle]", 5.9]
    - [stem_bending, vehicle, "wall_friction_mobilised[vehicle]", 17]
    - [stem_bending, vehicle, demand, 1316, {origin: own}]
    - [stem_bending, no vehicle, demand, 488, {label: 392 + 96}]

- title: Vehicle of finite length beside an abutment
  design: bolton-vehicle.yaml
  wall: cantilever
  origin: first_hand
  source: Bolton (1991), sections 2.3.2 and 4.6
  provenance: The report itself, as scanned text
  note: The scan has none of his charts, so wallcheck takes the coefficients from its own net of stress discontinuities, with jumps of 7.5°.
  figures:
    - [stem_bending, vehicle, "K_n[vehicle]", 0.61]
    - [stem_bending, vehicle, "K_t[vehicle]", 0.38, {within: 0.03, why: "The source reads its value from a chart"}]
    - [stem_bending, vehicle, "eta[vehicle]", 0.60]
    - [stem_bending, vehicle, demand, 878, {label: at collapse}]
    - [stem_bending, vehicle, demand, 787, {label: "in service, flexible", set: {loads.1.pressure: 6, loads.2.factor: 1, loads.2.concrete_factor: 1}}]
    - [compaction, vehicle, demand, 941, {label: "in service, rigid", set: {loads.1.pressure: 6}, within: 0.03, why: "The source reads η = 0.64 at 30°, where its own fit gives 0.59 and our net 0.60"}]

- title: Cantilever wall under Håndbok 016
  design: valsson-wall.yaml
  wall: cantilever
  origin: first_hand
  schedule: {file: valsson-walls.csv, check: bearing, quantity: capacity, column: "# capacity", origin: own}
  source: Valsson (2011), Table 0.1, case 15
  provenance: The thesis itself, as scanned text
  note: >-
    The thesis took Nγ from the backfill's friction angle, and so passed this wall. Its own finite-element run
    collapsed. The capacities here are our own, recomputed with the foundation's angle.
  figures:
    - [bearing, "", horizontal_force, 140.9]
    - [bearing, "", vertical_force, 690.8]
    - [bearing, "", base_roughness, 0.585]
    - [bearing, "", utilisation, 3.922, {origin: own}]

- title: Cantilever wall under AASHTO LRFD
  design: dot-cantilever.yaml
  wall: cantilever
  origin: second_hand
  source: A state department of transportation's worked example (2024), probably Colorado's
  provenance: Second-hand, from another project's tests
  note: The source's collision case, its Strength IV and its model of the shear key are not reproduced.
  figures:
    - [eccentricity, &ia "Strength I, weights low, earth high, rail low, traffic, no traffic on the heel", vertical_force, 19860]
    - [eccentricity, *ia, horizontal_force, 8630]
    - [eccentricity, *ia, restoring_moment, 128950]
    - [eccentricity, *ia, overturning_moment, 52330]
    - [eccentricity, *ia, demand, 1.14]
    - [bearing, &ib "Strength I, weights high, earth high, rail high, traffic, traffic on the heel", vertical_force, 27780]
    - [bearing, *ib, demand, 3040]
    - [eccentricity, &service "Service I, traffic, no traffic on the heel", horizontal_force, 5560]
    - [eccentricity, *service, overturning_moment, 33300]
    - [eccentricity, &loaded "Service I, traffic, traffic on the heel", vertical_force, 20530]
    - [eccentricity, *loaded, restoring_moment, 130180]

- title: Mononobe-Okabe thrust
  design: seismic-thrust.yaml
  wall: ground
  origin: second_hand
  source: Ebeling and Morrison (1992), ITL-92-11, examples 7 to 9
  provenance: Second-hand, from another project's tests
  figures:
    - [sliding, "Seismic, kv down", "K_AE[fill]", 0.4044]
    - [sliding, "Seismic, kv down", total_thrust, 11009]
    - [sliding, "Seismic, kv up", "K_AE[fill]", 0.4268, {set: &b {soils.fill.friction_angle: 30, ground.slope: 6, methods.wall_friction_angle: 3, seismic.kh: 0.1, seismic.kv: 0.067}}]
    - [sliding, "Seismic, kv down", "K_AE[fill]", 0.4154, {set: *b}]

- title: Simple slope
  design: acads-1a.yaml
  wall: slope
  origin: second_hand
  source: Giam and Donald (1989), ACADS 1(a)
  provenance: Second-hand, from other projects' quotations of the Slide2 verification manual
  figures:
    - [global_stability, "", factor_of_safety, 0.987, {label: "Bishop, search"}]
    - [global_stability, "", factor_of_safety, 0.986, {label: "Spencer, search", set: {methods.slope: spencer}}]
    - [global_stability, "", factor_of_safety, 0.986, {label: "Morgenstern-Price, search", set: {methods.slope: morgenstern_price}}]

- title: Slope with a weak seam
  design: acads-3.yaml
  wall: slope
  origin: second_hand
  source: Giam and Donald (1989), ACADS 3(a) and 3(b)
  provenance: Second-hand, from other projects' quotations of the Slide2 verification manual
  note: The source's search is for a block of three planes. Ours may bend the surface more often, and finds about 2% less.
  figures:
    - [global_stability, "", factor_of_safety, 1.277, {label: "Spencer, given surface", set: {methods.slip_surface: {points: [[41.85, 27.75], [44, 26.5], [63.5, 27], [73.31, 40]]}}}]
    - [global_stability, "", factor_of_safety, 1.262, {label: "Morgenstern-Price, given surface", set: {methods.slip_surface: {points: [[41.85, 27.75], [44, 26.5], [63.5, 27], [73.31, 40]]}, methods.slope: morgenstern_price}}]
    - [global_stability, "", factor_of_safety, 1.246, {label: "Spencer, the source's critical block", set: {methods.slip_surface: {points: [[41.8, 27.75], [43.7, 26.5], [63.3, 26.5], [76.2, 40]]}}, within: 0.02, why: Its corners reached us rounded to 0.1 m. A separate calculation on them gives 1.255.}]

- title: Given circle, dry and with pore pressure
  design: fredlund-krahn.yaml
  wall: slope
  origin: second_hand
  source: Fredlund and Krahn (1977)
  provenance: Second-hand, from other projects' quotations of the Slide2 verification manual
  figures:
    - [global_stability, "", factor_of_safety, 2.08, {label: "Bishop, dry"}]
    - [global_stability, "", factor_of_safety, 2.073, {label: "Spencer, dry", set: {methods.slope: spencer}}]
    - [global_stability, "", factor_of_safety, 2.076, {label: "Morgenstern-Price, dry", set: {methods.slope: morgenstern_price}}]
    - [global_stability, "", factor_of_safety, 1.766, {label: "Bishop, ru 0.25", set: {soils.clay.ru: 0.25}}]
    - [global_stability, "", factor_of_safety, 1.761, {label: "Spencer, ru 0.25", set: {soils.clay.ru: 0.25, methods.slope: spencer}}]
    - [global_stability, "", factor_of_safety, 1.764, {label: "Morgenstern-Price, ru 0.25", set: {soils.clay.ru: 0.25, methods.slope: morgenstern_price}}]

- title: Circle cut off by a weak seam
  design: fredlund-krahn-seam.yaml
  wall: slope
  origin: second_hand
  source: Fredlund and Krahn (1977)
  provenance: Second-hand, from other projects' quotations of the Slide2 verification manual
  figures:
    - [global_stability, "", factor_of_safety, 1.373, {label: "Spencer, dry"}]
    - [global_stability, "", factor_of_safety, 1.37, {label: "Morgenstern-Price, dry", set: {methods.slope: morgenstern_price}}]
    - [global_stability, "", factor_of_safety, 1.118, {label: "Spencer, ru 0.25", set: {soils.clay.ru: 0.25, soils.seam.ru: 0.25}}]
    - [global_stability, "", factor_of_safety, 1.118, {label: "Morgenstern-Price, ru 0.25", set: {soils.clay.ru: 0.25, soils.seam.ru: 0.25, methods.slope: morgenstern_price}}]

- title: Slope with a piezometric line
  design: pockoski-duncan.yaml
  wall: slope
  origin: second_hand
  source: Pockoski and Duncan (2000), slope 1
  provenance: Second-hand, from other projects' quotations of the Slide2 verification manual
  figures:
    - [global_stability, "", factor_of_safety, 1.293, {label: "Bishop, given circle", repeat: true, set: {methods.slip_surface: {centre: [24.103, 195.256], radius: 100.266}}}]
    - [global_stability, "", factor_of_safety, 1.3, {label: "Spencer, given circle", set: {methods.slip_surface: {centre: [24.103, 195.256], radius: 100.266}, methods.slope: spencer}}]
    - [global_stability, "", factor_of_safety, 1.293, {label: "Bishop, search"}]

- title: Reinforced wall in three tiers
  design: three-tiers.yaml
  wall: slope
  origin: second_hand
  source: Leshchinsky and Han (2004)
  provenance: Second-hand, from other projects' quotations of the Slide2 verification manual
  figures:
    - [global_stability, "", factor_of_safety, 1.04, {label: "Equal layers", within: 0.02, why: The facing and the grip are known only roughly.}]
    - [global_stability, "", factor_of_safety, 1.004, {label: "Stronger layers below", set: {wall.reinforcement.0.allowable_tension: 7.5, wall.reinforcement.1.allowable_tension: 11, methods.slip_surface: {centre: [-9.069, 23.079], radius: 22.754}}, within: 0.02, why: The facing and the grip are known only roughly.}]

- title: MSE wall with geogrids
  design: fhwa-e1.yaml
  wall: mse
  origin: second_hand
  source: Berg et al. (2009), FHWA-NHI-10-025, examples E1 and E2
  provenance: A third party's transcription
  note: The source gives capacity over demand, which is turned over here.
  figures:
    - [sliding, "Strength I, weights low, earth high, traffic behind the heel", utilisation, 0.8929]
    - [eccentricity, "Strength I, weights low, earth high, traffic behind the heel", demand, 3.8]
    - [bearing, "Strength I, weights high, earth high, traffic behind the heel", eccentricity, 2.77]
    - [bearing, "Strength I, weights high, earth high, traffic behind the heel", demand, 6550]
    - [bearing, "Strength I, weights high, earth high, traffic behind the heel", utilisation, 0.625]
    - [eccentricity, "Service I, traffic behind the heel", demand, 2.38]
    - [bearing, "traffic behind the heel", demand, 4520, {label: Service, set: {methods.bearing: {factored: null, allowable: 7500}}}]
    - [bearing, "Strength I, weights high, earth high, traffic behind the heel", ultimate_pressure, 17440, {label: Dry, set: {methods.bearing: null}}]
    - [bearing, "Strength I, weights high, earth high, traffic behind the heel", utilisation, 0.578, {label: Dry, set: {methods.bearing: null}}]
    - [bearing, "Strength I, weights high, earth high, traffic behind the heel", ultimate_pressure, 13430, {label: Water 12 ft down, set: {methods.bearing: null, ground.water: {behind: 30, front: 30}}}]
    - [bearing, "Strength I, weights high, earth high, traffic behind the heel", ultimate_pressure, 14020, {label: "Slope in front, factor from the chart", set: {methods.bearing: {factored: null, n_gamma: 18}, ground.front_slope: "3H:1V"}}]
    - [rupture, "layer 1 at 0.67 ft", demand, 346]
    - [rupture, "layer 1 at 0.67 ft", utilisation, 0.3546]
    - [pullout, "layer 1 at 0.67 ft", utilisation, 0.07143]
    - [rupture, "layer 2 at 2.67 ft", demand, 590]
    - [rupture, "layer 2 at 2.67 ft", utilisation, 0.6061]
    - [pullout, "layer 2 at 2.67 ft", utilisation, 0.08772]
    - [rupture, "layer 3 at 4.67 ft", demand, 781]
    - [rupture, "layer 3 at 4.67 ft", utilisation, 0.8]
    - [pullout, "layer 3 at 4.67 ft", utilisation, 0.08772]
    - [rupture, "layer 4 at 6.67 ft", demand, 972]
    - [rupture, "layer 4 at 6.67 ft", utilisation, 1.0]
    - [pullout, "layer 4 at 6.67 ft", utilisation, 0.08475]
    - [rupture, "layer 5 at 8.67 ft", demand, 1163]
    - [rupture, "layer 5 at 8.67 ft", utilisation, 0.5952]
    - [pullout, "layer 5 at 8.67 ft", utilisation, 0.08197]
    - [rupture, "layer 6 at 10.67 ft", demand, 1354]
    - [rupture, "layer 6 at 10.67 ft", utilisation, 0.6944]
    - [pullout, "layer 6 at 10.67 ft", utilisation, 0.07812]
    - [rupture, "layer 7 at 12.67 ft", demand, 1545]
    - [rupture, "layer 7 at 12.67 ft", utilisation, 0.7937]
    - [pullout, "layer 7 at 12.67 ft", utilisation, 0.07463]
    - [rupture, "layer 8 at 14.67 ft", demand, 1736]
    - [rupture, "layer 8 at 14.67 ft", utilisation, 0.8929]
    - [pullout, "layer 8 at 14.67 ft", utilisation, 0.07092]
    - [rupture, "layer 9 at 16.67 ft", demand, 1927]
    - [rupture, "layer 9 at 16.67 ft", utilisation, 0.9901]
    - [pullout, "layer 9 at 16.67 ft", utilisation, 0.06803]
    - [rupture, "layer 10 at 18.67 ft", demand, 1366, {within: 0.02, why: "The source takes the stress at 18.0 ft, not 18.33 ft."}]
    - [rupture, "layer 10 at 18.67 ft", utilisation, 0.6993, {within: 0.02, why: "The source takes the stress at 18.0 ft, not 18.33 ft."}]
    - [pullout, "layer 10 at 18.67 ft", utilisation, 0.04184, {within: 0.02, why: "The source takes the stress at 18.0 ft, not 18.33 ft."}]
    - [rupture, "layer 11 at 19.33 ft", demand, 1091]
    - [rupture, "layer 11 at 19.33 ft", utilisation, 0.5587]
    - [pullout, "layer 11 at 19.33 ft", utilisation, 0.03215]

- title: MSE wall with steel bar mats
  design: fhwa-e4.yaml
  wall: mse
  origin: second_hand
  source: Berg et al. (2009), FHWA-NHI-10-025, example E4
  provenance: A third party's extract of the text
  note: The source's tension is per 5 ft panel, and its ratios are capacity over demand. Both are converted.
  figures:
    - [sliding, "Strength I, weights high, earth high, traffic behind the heel", utilisation, 0.5405]
    - [eccentricity, "Strength I, weights high, earth high, traffic behind the heel", demand, 2.87]
    - [bearing, "Strength I, weights high, earth high, traffic over the heel", eccentricity, 2.6]
    - [bearing, "Strength I, weights high, earth high, traffic over the heel", demand, 6700]
    - [sliding, "Strength I, weights low, earth low, traffic behind the heel", utilisation, 0.4808]
    - [eccentricity, "Strength I, weights low, earth low, traffic behind the heel", demand, 2.65]
    - [bearing, "Strength I, weights low, earth low, traffic over the heel", eccentricity, 2.34]
    - [bearing, "Strength I, weights low, earth low, traffic over the heel", demand, 4920]
    - [sliding, "Strength I, weights low, earth high, traffic behind the heel", utilisation, 0.7299]
    - [eccentricity, "Strength I, weights low, earth high, traffic behind the heel", demand, 3.87]
    - [bearing, "Strength I, weights low, earth high, traffic over the heel", eccentricity, 3.41]
    - [bearing, "Strength I, weights low, earth high, traffic over the heel", demand, 5860]
    - [eccentricity, "Service I, traffic over the heel", demand, 2.32]
    - [bearing, "traffic over the heel", demand, 4660, {label: Service, set: {methods.bearing: {factored: null, allowable: 7500}}}]
    - [pullout, "layer 1 at 1.87 ft", demand, 1250]
    - [pullout, "layer 1 at 1.87 ft", capacity, 5160]
    - [pullout, "layer 2 at 4.37 ft", demand, 1672]
    - [pullout, "layer 2 at 4.37 ft", capacity, 11250]
    - [pullout, "layer 3 at 6.87 ft", demand, 2160]
    - [pullout, "layer 3 at 6.87 ft", capacity, 16470]
    - [pullout, "layer 4 at 9.37 ft", demand, 2554]
    - [pullout, "layer 4 at 9.37 ft", capacity, 20750]
    - [pullout, "layer 5 at 11.87 ft", demand, 2852]
    - [pullout, "layer 5 at 11.87 ft", capacity, 12060]
    - [pullout, "layer 6 at 14.37 ft", demand, 3046]
    - [pullout, "layer 6 at 14.37 ft", capacity, 14500]
    - [pullout, "layer 7 at 16.87 ft", demand, 3142]
    - [pullout, "layer 7 at 16.87 ft", capacity, 17410]
    - [pullout, "layer 8 at 19.37 ft", demand, 3206]
    - [pullout, "layer 8 at 19.37 ft", capacity, 13270]
    - [pullout, "layer 9 at 21.87 ft", demand, 3420]
    - [pullout, "layer 9 at 21.87 ft", capacity, 16120]
    - [pullout, "layer 10 at 24.37 ft", demand, 3810]
    - [pullout, "layer 10 at 24.37 ft", capacity, 19660]

- title: MSE wall with steel strips under a slope
  design: fhwa-e3.yaml
  wall: mse
  origin: second_hand
  source: Berg et al. (2009), FHWA-NHI-10-025, example E3
  provenance: A third party's transcription
  note: >-
    The source's forces are for a 5 ft panel or for one strip, and are converted. It accepts overall stability without
    a calculation. wallcheck fails this wall in global and compound stability, and the slope above it has a factor of only 1.15.
  figures:
    - [sliding, &light "Strength I, weights low, earth high", demand, 79430]
    - [sliding, *light, capacity, 85280]
    - [eccentricity, *light, demand, 3.81]
    - [bearing, "Strength I, weights high, earth high", demand, 10190]
    - [bearing, *light, demand, 9020]
    - [bearing, "Strength I, weights low, earth low", demand, 6830]
    - [rupture, layer 1 at 1.25 ft, demand, 1292]
    - [rupture, layer 4 at 8.75 ft, demand, 2470]
    - [rupture, layer 6 at 13.75 ft, demand, 3080]
    - [rupture, layer 8 at 18.75 ft, demand, 3520]
    - [rupture, layer 12 at 28.75 ft, demand, 4872]
    - [rupture, layer 8 at 18.75 ft, capacity, 3900]
    - [pullout, layer 1 at 1.25 ft, capacity, 3760]
    - [pullout, layer 4 at 8.75 ft, capacity, 4892]
    - [pullout, layer 8 at 18.75 ft, capacity, 5104]
    - [pullout, layer 12 at 28.75 ft, capacity, 12144]

- title: MSE wall sliding in an earthquake
  design: fhwa-e7.yaml
  wall: mse
  origin: second_hand
  source: Berg et al. (2009), FHWA-NHI-10-025, example E7
  provenance: Second-hand, from another project's summary
  note: wallcheck also tries half the thrust with all the inertia, which governs.
  figures:
    - [sliding, &shaken "Extreme I, traffic behind the heel, half the inertia", "K_AE[site]", 0.4785]
    - [sliding, *shaken, demand, 24640, {within: 0.02, why: &traffic "The source takes kh = 0.211 on the block, and the traffic's thrust as horizontal. wallcheck takes 0.206 throughout, and inclines that thrust at δ. Both differences are on the unsafe side"}]
    - [sliding, *shaken, capacity, 38980, {within: 0.02, why: *traffic}]

- title: Narrow MSE wall before a stable face
  design: kniss-narrow.yaml
  wall: mse
  origin: first_hand
  source: Kniss et al. (2007), Tables 8.3 and 8.5
  provenance: The report itself, without its figures
  note: The text says 13 layers, but its spacing fits 12. Its searches start at the toe and move seven points.
  figures:
    - [compound_stability, "", factor_of_safety, 2.577, {label: "L/H 0.7", set: {wall.length: 21}, within: 0.06, why: The layers and the search differ a little.}]
    - [compound_stability, "", factor_of_safety, 2.531, {label: "L/H 0.7, weak interface", set: {wall.length: 21, wall.confined.interface_friction_angle: 26.7}, within: 0.06, why: The layers and the search differ a little.}]
    - [compound_stability, "", factor_of_safety, 2.054, {label: "L/H 0.5", set: {wall.length: 15}, within: 0.06, why: The layers and the search differ a little.}]
    - [compound_stability, "", factor_of_safety, 2.024, {label: "L/H 0.5, weak interface", set: {wall.length: 15, wall.confined.interface_friction_angle: 26.7}, within: 0.06, why: The layers and the search differ a little.}]
    - [compound_stability, "", factor_of_safety, 1.559, {label: "L/H 0.3", set: {wall.length: 9}, within: 0.06, why: The layers and the search differ a little.}]
    - [compound_stability, "", factor_of_safety, 1.535, {label: "L/H 0.3, weak interface", set: {wall.length: 9, wall.confined.interface_friction_angle: 26.7}, within: 0.06, why: The layers and the search differ a little.}]

- title: Embedded walls in sand and clay
  design: engin-wall.yaml
  wall: embedded
  origin: first_hand
  schedule: {file: engin-walls.csv, check: embedment, quantity: factor_of_safety, column: "# factor of safety",
             rows: {"5: Table 4.1": {origin: own}}}
  source: Engin (2012), section 3.1.1 and Tables 4.1, 4.3 and 4.5
  provenance: The thesis itself, without its figures
  note: >-
    The thesis gives neither the clay's weight nor the prop's depth; 20 kN/m3 and 1 m reproduce it. The last row of its
    Table 4.1 prints 1.09 for a wall of the same proportions as the first, which has 1.03. The corrected figure is our own.
  figures:
    - [embedment, "", factor_of_safety, 2.09, {repeat: true}]

- title: Anchored bulkhead with tidal lag
  design: ufc-bulkhead.yaml
  wall: embedded
  origin: second_hand
  source: UFC 3-220-20 (2025), example B-2
  provenance: A third party's transcription
  note: The printed coefficients are used. The source's own formula gives a Kp of 2.48.
  figures:
    - [embedment, "", required_embedment, 14.45]
    - [prop, "", demand, 9568]
    - [wall_bending, "", demand, 63400]

- title: Anchored sheet-pile wall to Eurocode 7
  design: jrc-anchored.yaml
  wall: embedded
  origin: second_hand
  source: Bond et al. (2013), example A.7
  provenance: Second-hand, from another project's notes
  note: The embedment here includes the 0.5 m of unplanned excavation.
  figures:
    - [embedment, "DA2*, earth high", required_embedment, 2.55]
    - [prop, "DA2*, earth high", horizontal_force, 88.2, {within: 0.04, why: The source rounds the embedment up before it finds the forces.}]
    - [wall_bending, "DA2*, earth high", demand, 331, {within: 0.04, why: The source rounds the embedment up before it finds the forces.}]
    - [embedment, "DA1-2", required_embedment, 2.51, {set: {code: ec7-da1}}]
    - [prop, "DA1-2", horizontal_force, 81.7, {set: {code: ec7-da1}, within: 0.04, why: The source rounds the embedment up before it finds the forces.}]
    - [wall_bending, "DA1-2", demand, 303, {set: {code: ec7-da1}, within: 0.04, why: The source rounds the embedment up before it finds the forces.}]

- title: Cantilever soldier piles
  design: caltrans-soldier-piles.yaml
  wall: embedded
  origin: second_hand
  source: Caltrans (2025), Trenching and shoring manual, example 7-1B
  provenance: A third party's extract of the text
  note: The source's forces are for one pile, and are divided here by the 8 ft spacing.
  figures:
    - [embedment, "", required_embedment, 14.73]
    - [wall_bending, "", demand, 47462]
    - [wall_shear, "", demand, 17216]

- title: Mobilised strength design
  design: mobilised-strength.yaml
  wall: embedded
  origin: own
  source: The equations of Diakoumi (2007), as a later paper sets them out
  provenance: The paper's charts were not available. These figures come from a separate program that follows its equations
  figures:
    - [deflection, "", moment_at_collapse, 2262]
    - [deflection, "", prop_load_at_collapse, 429.9]
    - [deflection, "", moment_ratio, 1.016, {label: EI 2.33e+9, set: {wall.bending_stiffness: 2.33e+9}}]
    - [deflection, "", moment_ratio, 0.864, {label: EI 2.33e+6, set: {wall.bending_stiffness: 2.33e+6}}]
    - [deflection, "", moment_ratio, 0.813, {label: EI 7.8e+4, set: {wall.bending_stiffness: 7.8e+4}}]
    - [deflection, "", service_prop_load, 459.8, {label: "30 degrees, G* 10000, EI 2.33e+9", set: {<<: &thirty {wall.retained_height: 8, wall.embedment: 12, ground.water.front: 8, soils.clay.friction_angle: 30, methods.wall_friction_angle: 30}, wall.bending_stiffness: 2.33e+9, soils.clay.shear_modulus_gradient: 10000}}]
    - [deflection, "", service_moment, 2503, {label: "30 degrees, G* 10000, EI 2.33e+9", set: {<<: *thirty, wall.bending_stiffness: 2.33e+9, soils.clay.shear_modulus_gradient: 10000}}]
    - [deflection, "", demand, 5.88, {label: "30 degrees, G* 10000, EI 2.33e+9", set: {<<: *thirty, wall.bending_stiffness: 2.33e+9, soils.clay.shear_modulus_gradient: 10000}}]
    - [deflection, "", movement_4, 5.88, {repeat: true, label: "30 degrees, G* 10000, EI 2.33e+9", set: {<<: *thirty, wall.bending_stiffness: 2.33e+9, soils.clay.shear_modulus_gradient: 10000}, within: 0.02, why: The figure has as few as two digits.}]
    - [deflection, "", service_prop_load, 295.1, {label: "30 degrees, G* 10000, EI 2.33e+6", set: {<<: *thirty, wall.bending_stiffness: 2.33e+6, soils.clay.shear_modulus_gradient: 10000}}]
    - [deflection, "", service_moment, 1423, {label: "30 degrees, G* 10000, EI 2.33e+6", set: {<<: *thirty, wall.bending_stiffness: 2.33e+6, soils.clay.shear_modulus_gradient: 10000}}]
    - [deflection, "", demand, 23, {label: "30 degrees, G* 10000, EI 2.33e+6", set: {<<: *thirty, wall.bending_stiffness: 2.33e+6, soils.clay.shear_modulus_gradient: 10000}}]
    - [deflection, "", movement_4, 3.8, {label: "30 degrees, G* 10000, EI 2.33e+6", set: {<<: *thirty, wall.bending_stiffness: 2.33e+6, soils.clay.shear_modulus_gradient: 10000}, within: 0.02, why: The figure has as few as two digits.}]
    - [deflection, "", service_prop_load, 235.2, {label: "30 degrees, G* 10000, EI 7.8e+4", set: {<<: *thirty, wall.bending_stiffness: 7.8e+4, soils.clay.shear_modulus_gradient: 10000}}]
    - [deflection, "", service_moment, 1029, {label: "30 degrees, G* 10000, EI 7.8e+4", set: {<<: *thirty, wall.bending_stiffness: 7.8e+4, soils.clay.shear_modulus_gradient: 10000}}]
    - [deflection, "", demand, 407, {label: "30 degrees, G* 10000, EI 7.8e+4", set: {<<: *thirty, wall.bending_stiffness: 7.8e+4, soils.clay.shear_modulus_gradient: 10000}}]
    - [deflection, "", movement_4, 3.1, {label: "30 degrees, G* 10000, EI 7.8e+4", set: {<<: *thirty, wall.bending_stiffness: 7.8e+4, soils.clay.shear_modulus_gradient: 10000}, within: 0.02, why: The figure has as few as two digits.}]
    - [deflection, "", service_prop_load, 392.2, {label: "30 degrees, G* 1000, EI 2.33e+6", set: {<<: *thirty, wall.bending_stiffness: 2.33e+6, soils.clay.shear_modulus_gradient: 1000}}]
    - [deflection, "", service_moment, 2082, {label: "30 degrees, G* 1000, EI 2.33e+6", set: {<<: *thirty, wall.bending_stiffness: 2.33e+6, soils.clay.shear_modulus_gradient: 1000}}]
    - [deflection, "", demand, 59.7, {label: "30 degrees, G* 1000, EI 2.33e+6", set: {<<: *thirty, wall.bending_stiffness: 2.33e+6, soils.clay.shear_modulus_gradient: 1000}}]
    - [deflection, "", movement_4, 50.6, {label: "30 degrees, G* 1000, EI 2.33e+6", set: {<<: *thirty, wall.bending_stiffness: 2.33e+6, soils.clay.shear_modulus_gradient: 1000}, within: 0.02, why: The figure has as few as two digits.}]

- title: Prandtl's punch, by finite elements
  design: prandtl.yaml
  wall: ground
  origin: closed_form
  source: Prandtl's closed form, Nc = 2 + π
  provenance: A closed form
  figures:
    - [strength_reduction, "", factor_of_safety, 1.0, {label: "Nc = 5.14", within: 0.03, why: &allowance Ours includes the allowance for further refinement.}]

- title: Vertical cut, by finite elements
  design: vertical-cut.yaml
  wall: slope
  origin: own
  source: The best numerical bounds, γH/cu = 3.776
  provenance: We have no source to cite for this value, so it does not count as published
  figures:
    - [strength_reduction, "", factor_of_safety, 1.0, {label: "γH/cu = 3.776", within: 0.03, why: *allowance}]

- title: Simple slope, by finite elements
  design: acads-1a.yaml
  wall: slope
  origin: own
  source: Giam and Donald (1989), ACADS 1(a)
  provenance: The slope is second-hand. The figure is from a separate search by Bishop's method
  figures:
    - [strength_reduction, "", factor_of_safety, 0.985, {label: "Associated flow", within: 0.03, why: *allowance}]

- title: Cantilever walls under Håndbok 016, by finite elements
  design: valsson-wall.yaml
  wall: cantilever
  origin: own
  source: Valsson (2011), Table 0.1
  provenance: The figures come from a separate prototype of the same method, with rough faces and associated flow
  note: The thesis's own runs gave a little under 1.4 for cases 3 and 35, and case 15 collapsed under its own weight.
  figures:
    - [strength_reduction, "", factor_of_safety, 1.38, {label: "Case 3", set: {methods.finite_elements.interface: 1, wall.base_width: 3.08, wall.toe: 0.8, soils.ground.friction_angle: 42, soils.ground.attraction: 10}, within: 0.07, why: &prototype The prototype's meshes and its model of the wall are not known in detail.}]
    - [strength_reduction, "", factor_of_safety, 1.31, {label: "Case 35", set: {methods.finite_elements.interface: 1, wall.base_width: 6.28, wall.toe: 0.9, soils.fill.friction_angle: 35, soils.ground.friction_angle: 36, soils.ground.unit_weight: 18, soils.ground.saturated_unit_weight: 18}, within: 0.07, why: *prototype}]
    - [strength_reduction, "", factor_of_safety, 0.98, {label: "Case 15", set: {methods.finite_elements.interface: 1}, within: 0.07, why: *prototype}]

- title: Rough embedded cantilevers, by finite elements
  design: engin-plaxis.yaml
  wall: embedded
  origin: own
  source: Walls of Engin (2012)
  provenance: The figures come from a separate prototype of the same method, with rough faces and associated flow
  note: The wall is weightless here, and the clay weighs 20 kN/m3, as in the thesis's hand calculations.
  figures:
    - [strength_reduction, "", factor_of_safety, 1.78, {label: "Clay", set: {methods.finite_elements.interface: 1, methods.finite_elements.dilation_angle: null, loads: null, soils.clay.unit_weight: 20}, within: 0.07, why: *prototype}]
    - [strength_reduction, "", factor_of_safety, 1.48, {label: "Sand", set: {methods.finite_elements.interface: 1, methods.finite_elements.dilation_angle: null, loads: null, ground.retained: sand}, within: 0.07, why: *prototype}]

- title: Embedded walls, beside PLAXIS
  design: engin-plaxis.yaml
  wall: embedded
  origin: first_hand
  source: Engin (2012), Tables 3.25, 4.3 and 4.5
  provenance: The thesis itself, without its figures
  note: The soils, the interface and the weight of the piles are those of his Tables 3.26 and 3.28. The prop's depth is not given, and is taken as 1 m.
  figures:
    - [strength_reduction, "", factor_of_safety, 1.79, {label: "Cantilever, cu 50 kPa, H 6 m", within: 0.07, why: &gap "A gap may open behind our wall, and ours includes the allowance for further refinement."}]
    - [strength_reduction, "", factor_of_safety, 1.12, {label: "Cantilever, cu 50 kPa, H 10 m", set: {wall.retained_height: 10, loads.0.vertical: 314}, within: 0.07, why: *gap}]
    - [strength_reduction, "", factor_of_safety, 2.07, {label: "Cantilever, cu 75 kPa, H 8 m", set: {wall.retained_height: 8, loads.0.vertical: 275, soils.clay.undrained_strength: 75}, within: 0.07, why: *gap}]
    - [strength_reduction, "", factor_of_safety, 1.88, {label: "Cantilever, cu 100 kPa, H 12 m", set: {wall.retained_height: 12, loads.0.vertical: 354, soils.clay.undrained_strength: 100}, within: 0.07, why: *gap}]
    - [strength_reduction, "", factor_of_safety, 1.56, {label: "Propped, cu 50 kPa, H 8 m", set: {wall.retained_height: 8, wall.embedment: 4, wall.props: [{depth: 1}], loads.0.vertical: 236}, within: 0.07, why: *gap}]
    - [strength_reduction, "", factor_of_safety, 2.09, {label: "Propped, cu 100 kPa, H 12 m", set: {wall.retained_height: 12, wall.embedment: 4, wall.props: [{depth: 1}], loads.0.vertical: 314, soils.clay.undrained_strength: 100}, within: 0.07, why: *gap}]
    - [strength_reduction, "", factor_of_safety, 1.32, {label: "Cantilever, 30°, H 6 m", set: {ground.retained: sand}, within: 0.07, why: &davis Davis's reduction for no dilation errs on the safe side.}]
    - [strength_reduction, "", factor_of_safety, 1.46, {label: "Propped, 30°, H 8 m", set: {wall.retained_height: 8, wall.embedment: 4, wall.props: [{depth: 1}], loads.0.vertical: 236, ground.retained: sand}, within: 0.07, why: *davis}]
    - [strength_reduction, "", factor_of_safety, 1.53, {label: "Propped, 35°, H 10 m", set: {wall.retained_height: 10, wall.embedment: 4, wall.props: [{depth: 1}], loads.0.vertical: 275, ground.retained: sand, soils.sand.friction_angle: 35}, within: 0.07, why: *davis}]
    - [strength_reduction, "", factor_of_safety, 1.63, {label: "Propped, 40°, H 12 m", set: {wall.retained_height: 12, wall.embedment: 4, wall.props: [{depth: 1}], loads.0.vertical: 314, ground.retained: sand, soils.sand.friction_angle: 40}, within: 0.07, why: *davis}]

- title: Cantilever wall with its stem at rest
  design: geo5-cantilever.yaml
  wall: cantilever
  origin: second_hand
  source: The demonstration file of GEO5 Cantilever Wall
  provenance: "Second-hand: a third party's sheet that quotes what GEO5 2024 prints"
  figures:
    - [stem_shear, "", demand, 148.80]
    - [stem_shear, "", capacity, 268.85]
    - [stem_bending, "", demand, 348.11, {within: 0.02, why: &own_weight GEO5 deducts the moment of the tapered stem's own weight}]
    - [stem_bending, "", capacity, 933.56]
    - [stem_bending, "", required_steel, 1495.1, {within: 0.02, why: *own_weight}]
    - [sliding, "", wall_weight, 104.88]
    - [sliding, "", factor_of_safety, 2.03, {within: 0.1, why: &skew "GEO5 takes Coulomb's pressure on a plane that leans forward from the heel, down to the foot of the key, and wallcheck takes Rankine's on the vertical plane through the heel. Like GEO5, this file leaves water out of the tension crack. With that water, which is wallcheck's default, both factors are below GEO5's: 1.91 and 2.47"}]
    - [overturning, "", factor_of_safety, 2.61, {within: 0.2, why: *skew}]
    - [bearing, "", demand, 106.53, {within: 0.08, why: *skew}]

- title: A joint between gabions
  design: geo5-gabion-joint.yaml
  wall: gravity
  origin: second_hand
  source: The demonstration file of GEO5 Gabion
  provenance: "Second-hand: a third party's sheet that quotes what GEO5 2024 prints"
  note: The source's earth forces are entered as loads, since its wall friction is not quoted.
  figures:
    - [joint_overturning, joint 5 m down, factor_of_safety, 4.12]
    - [joint_sliding, joint 5 m down, factor_of_safety, 2.62]
    - [mesh, joint 5 m down, pressure_on_joint, 116.66]
    - [mesh, joint 5 m down, force_in_mesh, 21.82]

- title: Tilted gabion wall
  design: gawacwin-gabion.yaml
  wall: gravity
  origin: second_hand
  source: Maccaferri's program GawacWin
  provenance: A third party's transcription of its screen
  figures:
    - [sliding, "", vertical_force, 92.25]
    - [sliding, "", demand, 24.13]
    - [sliding, "", factor_of_safety, 2.55]
    - [overturning, "", demand, 23.43]
    - [overturning, "", factor_of_safety, 5.46]
    - [eccentricity, "", demand, 0.133, {origin: own}]
    - [bearing, "", pressure_at_heel, 64.54]

- title: Reliability of a gabion wall
  design: gabion-reliability.yaml
  wall: gravity
  origin: first_hand
  source: Cunha da Silva's gabion reliability benchmark
  provenance: That project's own description. It is one author's software, and is not peer reviewed
  note: >-
    Five variables are normal, lognormal or Gumbel, and two pairs are correlated. With the source's own formula for the
    thrust, the tests reproduce its indices of 4.073 and 4.538 within 0.2%.
  figures:
    - [sliding, "", factor_of_safety, 2.484, {within: 0.04, why: &one_wedge "The source keeps one wedge for every value of the variables, and measures it differently. We take Coulomb's worst wedge."}]
    - [reliability, "", capacity, 4.538, {label: first-order index in sliding, within: 0.04, why: *one_wedge}]

- title: Reliability of a mass wall
  design: low-gravity-wall.yaml
  wall: gravity
  origin: own
  source: Low (2005), first example
  provenance: The inputs are from memory, and the figures are our separate calculation from them
  note: >-
    The friction of the fill and of the wall are normal and correlated. Low's adhesion acts on the whole base, and ours only
    where it presses, so his index of 3.102 in sliding is reproduced in the tests with his own formula.
  figures:
    - [overturning, "", factor_of_safety, 1.440]
    - [reliability, "", capacity, 2.491, {label: first-order index in overturning}]
    - [reliability, "", "design_point[overturning: soils.fill.friction_angle]", 26.43]
    - [reliability, "", "design_point[overturning: methods.wall_friction_angle]", 15.53]

- title: Reliability of a slope
  design: li-lumb-reliability.yaml
  wall: slope
  origin: second_hand
  source: Li and Lumb (1987), as reworked by Hassan and Wolff (1999)
  provenance: The transcription of the Slide2 verification manual in the xslope project
  note: Four independent variables act on the circle that is critical at their means.
  figures:
    - [reliability, "", capacity, 2.336, {label: Hassan and Wolff's index, within: 0.02, why: &lognormal "The sources take the factor of safety as lognormal. We take each variable as lognormal instead. The two published indices differ by 6%."}]
    - [reliability, "", capacity, 2.482, {label: Slide2's index by sampling, within: 0.08, why: *lognormal}]

- title: Gravity wall of blocks
  design: allan-block.yaml
  wall: gravity
  origin: first_hand
  source: A third party's design note, and the sample in Allan Block's commercial installation manual
  provenance: The note itself. The sample came through it, and the sample's height is from memory
  note: The sample does not count as published, because of its height. The source takes the back as one plane. `wall.blocks` draws the steps, whose plane leans less, and gives 2% more thrust.
  figures:
    - [sliding, "", demand, 242.97]
    - [sliding, "", factor_of_safety, 1.213]
    - [overturning, "", factor_of_safety, 1.268]
    - [bearing, "", pressure_at_toe, 2397]
    - [sliding, "", demand, 168.7, {label: above the first course, set: {wall.height: 40 in}}]
    - [sliding, "", factor_of_safety, 1.91, {label: the sample, origin: own, within: 0.11, why: "The manual inclines the thrust at δ to the horizontal, and not to the normal of the back. By statics the factor is 1.70",
       set: {wall.height: 3.44, wall.batter: 12, soils.soil.unit_weight: 120, soils.soil.friction_angle: 30, methods.wall_friction_angle: 19.8, methods.base_friction_angle: 30}}]

- title: Battered blocks with geogrids
  design: geo5-blocks.yaml
  wall: mse
  origin: second_hand
  source: The demonstration file of GEO5 MSE Wall
  provenance: "Second-hand: a third party's sheet that quotes what GEO5 2024 prints"
  note: Both programs fail this wall in bearing. The first two figures are from our recomputation of GEO5's working.
  figures:
    - [sliding, "", wall_weight, 46, {origin: own}]
    - [sliding, "", "horizontal_coefficient[soil]", 0.2054, {origin: own}]
    - [sliding, "", vertical_force, 437.87, {within: 0.02, why: &upright "GEO5's block leans only as far up as its top grid, and is upright for the last 1.2 m, where the thrust is greater. wallcheck's leans all the way"}]
    - [sliding, "", demand, 33.24, {within: 0.07, why: *upright}]
    - [sliding, "", factor_of_safety, 8.26, {within: 0.05, why: *upright}]
    - [overturning, "", demand, 52.75, {within: 0.23, why: *upright}]
    - [bearing, "", demand, 109.47, {within: 0.47, why: "The resultant lies behind the middle of the base. GEO5 then takes the whole width, and wallcheck takes B − 2|e|"}]

- title: Block wall by the NCMA method
  design: ncma-geogrid.yaml
  wall: mse
  origin: first_hand
  source: Sealed calculations from the program REA Analysis 5.1, in the public records of Yelm, Washington
  provenance: The printout, as far as the top two grids
  note: Both programs find that the top grid ends within the active zone. The source prints each factor times 1.5.
  figures:
    - [rupture, layer 1 at 1.39 ft, demand, 77]
    - [rupture, layer 2 at 3.39 ft, demand, 183]
    - [rupture, layer 1 at 1.39 ft, utilisation, 0.06034, {label: 1.5/24.86}]
    - [pullout, layer 2 at 3.39 ft, factor_of_safety, 2.10, {within: 0.11, why: "The depth of the blocks and the grid's coefficient of interaction are guesses"}]

- title: Basement wall, propped at the top
  design: propped-basement.yaml
  wall: cantilever
  origin: first_hand
  source: A calculation to EN 1997 and EN 1992, in the order of the program Tedds
  provenance: Its opening part, whose labels are inferred
  note: The source fixes the foot of the stem, and so does `methods.base_fixity` here. The default lets the base turn.
  figures:
    - [stem_bending, "", demand, 39.1]
    - [stem_bending, "", span_moment, 18.4]
    - [stem_shear, "", demand, 70.3]
    - [prop, "", demand, 22.8]
    - [bearing, "DA1-1, weights high, earth high, surcharge over the heel", vertical_force, 137.2]
    - [stem_bending, "DA1-2, surcharge over the heel", demand, 35]
    - [stem_shear, "DA1-2, surcharge over the heel", demand, 62.7]
    - [prop, "DA1-2, surcharge over the heel", demand, 21]
    - [bearing, "DA1-2, surcharge over the heel", vertical_force, 103.5]
    - [bearing, "DA1-2, surcharge over the heel", demand, 69, {set: {methods.base_fixity: none}}]

- title: Cantilever wall with deep soil on its toe
  design: enercalc-cantilever.yaml
  wall: cantilever
  origin: first_hand
  source: A printout of ENERCALC, to ACI 318-14
  provenance: Its first part. The footing's size, the wall friction and the concrete's strength are inferred
  figures:
    - [sliding, "", vertical_force, 7240]
    - [stem_bending, "", capacity, 18288.8]
    - [laps, "", demand, 41.16]
    - [stem_bending, "", demand, 4373, {origin: own}]
    - [stem_bending, "", demand, 3826, {within: 0.15, why: &front "The source deducts the active pressure of the soil in front, and counts its full passive resistance as well. wallcheck deducts none"}]
    - [sliding, "", factor_of_safety, 7.43, {within: 0.32, why: *front}]
    - [overturning, "", factor_of_safety, 9.96, {within: 0.18, why: *front}]
    - [bearing, "", demand, 913, {within: 0.07, why: *front}]
    - [stem_shear, "", capacity, 8604, {within: 0.38, why: "ACI 318-19 allows a slab with no links less than the 2014 edition did"}]

- title: Wing wall with counterforts
  design: counterfort-wing-wall.yaml
  wall: cantilever
  origin: first_hand
  source: A spreadsheet by M. Abu Shady
  provenance: The first page of its printout
  figures:
    - [sliding, "", earth_thrust_horizontal, 140.85]
    - [sliding, "", surcharge_thrust, 75.77]
    - [sliding, "", passive_force, 42.19]
    - [sliding, "", vertical_force, 443.75, {within: 0.03, why: "The source weighs each counterfort as if it were 1 m thick"}]
    - [sliding, "", factor_of_safety, 1.39, {origin: own}]

- title: Heel and toe between counterforts
  design: counterfort-slabs.yaml
  wall: cantilever
  origin: own
  source: Another wall from the same spreadsheet
  provenance: Its printout
  note: The source leaves the height out of the surcharge's thrust, and the thickness out of the counterforts' weight. All these figures correct both.
  figures:
    - [sliding, "", vertical_force, 129.62]
    - [sliding, "", factor_of_safety, 1.12]
    - [overturning, "", factor_of_safety, 2.93]
    - [bearing, "", pressure_at_toe, 76.73]
    - [toe_bending, "", demand, 33.62]
    - [heel_bending, "", demand, 16.05]

- title: Forces on a counterfort
  design: counterfort-rib.yaml
  wall: cantilever
  origin: second_hand
  source: M. R. Carini's course on structural masonry, lesson 12.3
  provenance: A third party's transcription
  note: The source's counterforts are of masonry, which wallcheck refuses, so only the forces are compared. They are given for one bay of 1.5 m.
  figures:
    - [counterfort_bending, "", demand, 32.81, {label: 49.21/1.5}]
    - [counterfort_shear, "", demand, 37.86, {label: 1.4 × 40.56/1.5}]

- title: Reinforced masonry to TMS 402
  design: tms-reinforced.yaml
  wall: masonry
  origin: second_hand
  source: The Masonry Designers' Guide (2022), and the textbook Masonry Structural Design
  provenance: The Guide's figures are second-hand, from a practice's audit of its own calculator. The first three are that calculator's, read directly. The textbook's prose gives no capacity
  figures:
    - [masonry_bending, "", k, 0.1818, {origin: first_hand}]
    - [masonry_bending, "", j, 0.9394, {origin: first_hand}]
    - [masonry_bending, "", utilisation, 0.8633, {origin: first_hand, label: "27,624/32,000 psi in the bars"}]
    - [masonry_shear, "", shear_area, 7.6]
    - [laps, "", demand, 19.5, {label: "No. 5, in 2,000 psi", set: {wall.masonry.strength: 2000 psi, wall.bars.stem: {diameter: 0.625 in, cover: 3.5 in}}}]
    - [laps, "", demand, 13.1, {label: No. 4, set: {wall.bars.stem: {diameter: 0.5 in, cover: 3.5625 in}}}]
    - [laps, "", demand, 18.6, {label: "No. 4, 2.5 in clear", set: {wall.bars.stem: {diameter: 0.5 in, spacing: 3 in}}}]
    - [masonry_bending, "Strength, weights low, earth high, wall load [0] high, wall load [1] high", capacity, 1599, {origin: own, label: "by strength with an axial load", set: {wall.masonry.method: strength, wall.masonry.strength: 1500 psi,
       wall.bars.stem: {diameter: 0.6283 in, cover: 3.498 in}, loads.1: {type: wall, vertical: 1134, concrete_factor: 1, action: permanent}}}]

- title: Unreinforced masonry to TMS 402
  design: tms-unreinforced.yaml
  wall: masonry
  origin: second_hand
  source: The textbook Masonry Structural Design, and a practice's own benchmark
  provenance: The textbook's prose as others reproduce it, whose span and load factor are inferred, and the benchmark itself
  note: Each source's own flexural strength is given, since both are below today's tables. The benchmark's shear stresses are rounded, so we recomputed them.
  figures:
    - [masonry_bending, "", utilisation, 0.5867, {label: "solid, 26.4/45.0 psi"}]
    - [masonry_bending, "", utilisation, 1.316, {label: "hollow, 37.9/28.8 psi", set: {wall.masonry.construction: hollow, wall.masonry.flexural_strength: 48 psi}}]
    - [masonry_bending, "", utilisation, 0.9835, {origin: first_hand, label: "allowable, 65.6/(25 + 41.7) psi", set: &benchmark {wall.stem_top: 5.625 in, wall.stem_bottom: 5.625 in,
       wall.masonry: {construction: hollow, face_shell: 1 in, method: allowable, flexural_strength: 62.5 psi},
       loads: [{type: wall, vertical: 1000, horizontal: 112.5, moment: 225, action: permanent}]}}]
    - [masonry_shear, "", utilisation, 0.1261, {origin: own, label: "allowable, 7.03/55.75 psi", set: *benchmark}]

- title: Filled blocks to EN 1996
  design: en1996-block.yaml
  wall: masonry
  origin: first_hand
  source: Structensor's notebooks on Stepoc blocks, and M. R. Carini's course on structural masonry
  provenance: The notebooks themselves, and a third party's transcription of the course
  note: The notebooks divide only part of the shear strength by its factor, so that figure is recomputed. The course follows a Brazilian code, whose formulas have the same form.
  figures:
    - [masonry_bending, "", capacity, 36.16]
    - [masonry_bending, "", capacity, 65.61, {label: fk = 18 MPa, set: {wall.masonry.strength: 18 MPa}}]
    - [masonry_shear, "", capacity, 29.1, {origin: own, set: &shallow {wall.bars.stem: {spacing: 237.3 mm, cover: 90 mm}}}]
    - [masonry_detailing, "the slenderness", limit, 1800, {label: the greatest height, set: *shallow}]
    - [masonry_bending, "", capacity, 56.76, {origin: second_hand, repeat: true, label: "a rib's flange, 49.21/0.867", set: {wall.stem_top: 590 mm, wall.stem_bottom: 590 mm, wall.masonry.strength: 4.2 MPa,
       wall.bars.stem: {diameter: 10 mm, spacing: 296 mm, cover: 65 mm}}}]
    - [masonry_shear, "", shear_strength, 0.203, {origin: second_hand, label: "a rib's web", set: {wall.stem_top: 590 mm, wall.stem_bottom: 590 mm,
       wall.bars.stem: {diameter: 10 mm, spacing: 46.6 mm, cover: 65 mm}}}]

- title: Laps, hooks and shear friction to ACI 318
  design: aci-development.yaml
  wall: cantilever
  origin: first_hand
  source: A printout of ENERCALC, and check values in two third parties' design notes
  provenance: Read directly. The concrete's strength is inferred
  figures:
    - [laps, "", demand, 17.09]
    - [laps, "", demand, 26.16, {label: "No. 5, in 2,000 psi", set: {wall.bars.stem.size: 5, wall.concrete.strength: 2000 psi}}]
    - [anchorage, "", demand, 13.04, {origin: own, label: "the hook of a No. 7", set: {wall.bars.stem.size: 7}}]
    - [anchorage, "", demand, 29.90, {label: "the hook of a No. 8 at 4 in", within: 0.21, why: "The source's hook has thin side cover, which adds a quarter. In a continuous base the side cover is ample",
       set: {wall.bars.stem: {size: 8, spacing: 4 in}, wall.concrete.strength: 4000 psi, loads.0.moment: 90000}}]
    - [stem_joint, "", capacity, 49439, {label: a joint in tension, set: {wall.stem_top: 9.425 in, wall.stem_bottom: 9.425 in, wall.concrete.strength: 5000 psi,
       wall.bars.stem: {size: 5, spacing: 2.969 in}, loads.1: {type: wall, vertical: -6361, concrete_factor: 1, action: permanent}}}]

- title: Anchorage to EN 1992
  design: en1992-anchorage.yaml
  wall: cantilever
  origin: first_hand
  source: The calculator at calculocivil.com, and the table in a design spreadsheet
  provenance: Their printed working
  figures:
    - [anchorage, "", bond_strength, 2.69]
    - [anchorage, "", basic_length, 484]
    - [anchorage, "", demand, 345]
    - [laps, "", demand, 517.6, {origin: own}]
    - [anchorage, "", basic_length, 290, {label: "8 mm, in C30/37", within: 0.02, why: "The table takes the rounded tensile strengths of Table 3.1",
       set: {wall.bars.stem.diameter: 8 mm, wall.concrete.strength: 30 MPa}}]

- title: A cantilever on springs
  design: springs-cantilever.yaml
  wall: embedded
  origin: first_hand
  source: D-Sheet Piling 24.1, Tutorial 1
  provenance: Read directly from the program's own input and output files, in Deltares's GEOLib repository
  figures:
    - [deflection, "", deflection_at_top, 193.90]
    - [deflection, "", service_moment, 158.73]
    - [wall_shear, "stage 1: dig to 7 m", demand, 53.7]
    - [deflection, "", passive_mobilised, 0.2211]

- title: Three stages with a prestressed anchor
  design: springs-anchor.yaml
  wall: embedded
  origin: first_hand
  source: D-Sheet Piling 24.1, Tutorial 3
  provenance: Read directly from the program's own input and output files, in Deltares's GEOLib repository
  figures:
    - [deflection, "stage 1: dig to 2 m", deflection_at_top, 6.46]
    - [deflection, "stage 1: dig to 2 m", demand, 7.04]
    - [wall_bending, "stage 1: dig to 2 m", demand, 11.78]
    - [deflection, "stage 2: install anchor", deflection_at_top, -6.08]
    - [deflection, "stage 2: install anchor", demand, 6.63]
    - [wall_bending, "stage 2: install anchor", demand, 35.28]
    - [wall_shear, "stage 2: install anchor", demand, 47.2]
    - [deflection, "stage 3: dig to 7 m", deflection_at_top, -22.97]
    - [deflection, "stage 3: dig to 7 m", demand, 109.02]
    - [deflection, "stage 3: dig to 7 m", deflection_at_toe, -4.63]
    - [wall_bending, "stage 3: dig to 7 m", demand, 345.98]
    - [wall_shear, "stage 3: dig to 7 m", demand, 119.5]
    - [prop, "stage 3: dig to 7 m", demand, 147.22]
    - [deflection, "stage 3: dig to 7 m", passive_mobilised, 0.4826]
    - [deflection, "", deflection_at_half_modulus, 131.2, {origin: own}]
    - [deflection, "", deflection_at_double_modulus, 96.4, {origin: own}]

- title: Springs near the free-earth embedment
  design: springs-free-earth.yaml
  wall: embedded
  origin: own
  source: A separate program for springs, and statics
  provenance: Recomputed. Free earth support needs 2.405 m, with 55.75 kN/m and 160.2 kNm/m
  figures:
    - [prop, "stage 2: dig to 6 m", demand, 56.06]
    - [wall_bending, "stage 2: dig to 6 m", demand, 161.5]
    - [deflection, "", passive_mobilised, 0.804]
    - [deflection, "", service_moment, 160.3, {label: "at 1.005 times", set: {wall.embedment: 2.417}}]

- title: Two rows of anchors, by apparent pressure
  design: fhwa-two-anchors.yaml
  wall: embedded
  origin: second_hand
  source: Sabatini, Pass and Bachus (1999), FHWA GEC 4, Design Example 1
  provenance: A third party's extract of the text, without its figures
  note: The extract gives the bond length as 9.8 m where its own numbers give 8.9 m, and the free lengths are only in a drawing.
  figures:
    - [wall_bending, "", apparent_pressure, 43.6]
    - [prop, upper, horizontal_force, 168]
    - [prop, lower, horizontal_force, 172]
    - [prop, upper, force_in_each, 435]
    - [prop, lower, force_in_each, 445]
    - [embedment, apparent pressure, reaction_at_base, 37]
    - [wall_bending, "", demand, 76]
    - [lagging, "", demand, 29.3]
    - [anchor_bond, lower, length_needed, 8.9, {origin: own}]
    - [free_length, upper, demand, 5.68, {origin: own}]
    - [free_length, lower, demand, 3.84, {origin: own}]

- title: One row of anchors, by apparent pressure
  design: caltrans-anchored.yaml
  wall: embedded
  origin: second_hand
  source: Caltrans (2025), Trenching and shoring manual, example 8-1
  provenance: A third party's extract of the text
  note: >-
    The anchor's force is the sum of the source's two shears. It also prints 143.87 kip for 10 ft of wall, which is 1% more.
    The embedment is the one that it finds for a factor of 1.3.
  figures:
    - [prop, apparent pressure, apparent_pressure, 934.4]
    - [wall_bending, apparent pressure, demand, 22494]
    - [prop, apparent pressure, horizontal_force, 14254, {within: 0.04, why: &hinge "The source takes moments about the anchor for the whole wall. wallcheck puts a hinge at the excavation, which moves load from the anchor to the toe"}]
    - [embedment, apparent pressure, capacity, 1.3, {within: 0.09, why: *hinge}]

- title: Kranz's deep slip, and a deadman
  design: kranz.yaml
  wall: embedded
  origin: first_hand
  source: D-Sheet Piling 24.1, benchmarks 3-1 and 3-2
  provenance: Read directly from the program's own input and output files, in Deltares's GEOLib repository
  figures:
    - [deep_slip, "", greatest_force, 9.48]
    - [deep_slip, "", greatest_force, 11.87, {label: 6 kPa on the ground, set: &on_kranz {loads.0.pressure: 6}}]
    - [deep_slip, "", greatest_force, 71.12, {label: a tie of 10 m, set: &long_tie {wall.props.0.free_length: 10}}]
    - [deep_slip, "", greatest_force, 85.12, {label: both, set: &loaded_long_tie {wall.props.0.free_length: 10, loads.0.pressure: 6}}]
    - [deadman, "", passive_force, 71.54]
    - [deadman, "", net_force, 70.27, {within: 0.025, why: &pulls "The source lets the soil pull on the back of the deadman near the surface, and we do not"}]
    - [deadman, "", net_force, 106.01, {label: 6 kPa on the ground, set: *on_kranz}]
    - [deadman, "", net_force, 88.27, {label: a tie of 10 m, set: *long_tie, within: 0.02, why: *pulls}]
    - [deadman, "", net_force, 129.91, {label: both, set: *loaded_long_tie}]

- title: The nailed test wall at Amherst
  design: amherst-nails.yaml
  wall: nailed
  origin: second_hand
  source: Sheahan and Ho (2003), and problem 47 of the Slide2 verification manual
  provenance: Second-hand, from the transcription in the xslope project
  figures:
    - [global_stability, "", capacity, 0.887, {within: 0.02, why: "The factor of safety here divides the pull of the nails too"}]
    - [global_stability, "", tension_available, 30.83, {origin: own}]

- title: A nailed wall with a crack and surcharges
  design: pockoski-nails.yaml
  wall: nailed
  origin: second_hand
  source: Pockoski and Duncan (2000), slope 7, as problem 60 of the Slide2 verification manual
  provenance: Second-hand, from the transcription in the xslope project
  figures:
    - [global_stability, "", capacity, 1.009]
