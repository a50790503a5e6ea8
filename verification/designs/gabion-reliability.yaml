# Cunha da Silva's reference case of a gabion wall; see cases.yaml. The baskets weigh 0.7 times their stone.
code: asd
wall:
  type: gravity
  embedment: 0
  tilt: 6
  unit_weight: 17.5
  steps:
    - {height: 1, width: 2}
    - {height: 1, width: 1.5, setback: 0.5}
    - {height: 1, width: 1, setback: 0.5}
soils:
  fill: {unit_weight: 18, friction_angle: 30}
  base: {unit_weight: 18, friction_angle: 30}
ground: {retained: fill, foundation: base}
loads: [{type: surcharge, pressure: 10, action: permanent}]
methods: {earth_pressure: coulomb, wall_friction_angle: 45, base_friction_angle: 30}
reliability:
  target: 3.8
  checks: [sliding]
  variables:
    soils.fill.friction_angle: {cov: 0.1, distribution: lognormal}
    soils.fill.unit_weight: {cov: 0.05}
    methods.base_friction_angle: {cov: 0.1, distribution: lognormal}
    loads.0.pressure: {cov: 0.3, distribution: gumbel}
    wall.unit_weight: {cov: 0.03}
  correlations:
    - {between: [soils.fill.friction_angle, methods.base_friction_angle], value: 0.5}
    - {between: [soils.fill.friction_angle, soils.fill.unit_weight], value: 0.3}
