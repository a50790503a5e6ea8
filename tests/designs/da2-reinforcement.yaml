code: {name: ec7-da2, factors: {R2: {rupture: 1.25, pullout: 1.35}}}
wall:
  type: none
  reinforcement:
    - type: geogrid
      depths: [0.5, 1.5, 2.5, 3.5, 4.5, 5.5]
      length: 8
      ultimate_strength: 57
      reductions: {creep: 1.6, installation: 1.2, durability: 1.15}
soils:
  fill: {unit_weight: 20, friction_angle: 34}
ground:
  surface: [[-10, 0], [0, 0], [2.2, 6], [20, 6]]
  strata: [{soil: fill}]
  bedrock: 0
methods: {least_slip_depth: 1}
