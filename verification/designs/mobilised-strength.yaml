name: Wall propped at the crest, just stable with tan(phi) divided by 1.25
code: ec7-da3
wall:
  type: embedded
  retained_height: 7.372
  embedment: 12.628
  bending_stiffness: 2330000
  props: [{depth: 0}]
  cast_in_place: true   # the source's wall is fully rough
soils:
  clay:
    unit_weight: 20
    saturated_unit_weight: 20
    friction_angle: 20
    critical_friction_angle: 20
    poissons_ratio: 0.5
    shear_modulus_gradient: 10000
ground:
  retained: clay
  water: {behind: 0, front: 7.372, flow: linear_seepage, unit_weight: 10}
methods: {wall_friction_angle: 20, unplanned_excavation: 0}
