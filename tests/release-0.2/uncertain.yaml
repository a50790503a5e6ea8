# sliding bearing overturning eccentricity joint_sliding joint_overturning global_stability reliability
name: Garden wall on uncertain fill
code: asd

wall: {type: gravity, height: 2.5, embedment: 0.5, base_width: 1.7, top_width: 1.2, front_batter: 0.5, unit_weight: 23}

soils:
  fill: {unit_weight: 19, friction_angle: 30}
  gravel: {unit_weight: 20, friction_angle: 38}

ground: {retained: fill, foundation: gravel}

loads:
  - {type: surcharge, pressure: 5, action: variable}

methods: {base_friction: 0.55}

reliability:
  target: 3.8
  checks: [sliding, bearing, overturning]
  variables:
    soils.fill.friction_angle: {mean: 33, sd: 2.5}
    soils.gravel.friction_angle: {mean: 40, sd: 2}
    methods.base_friction: {mean: 0.62, cov: 0.1, distribution: lognormal}
    loads.0.pressure: {mean: 3.5, cov: 0.3, distribution: gumbel}
  correlations:
    - {between: [soils.gravel.friction_angle, methods.base_friction], value: 0.6}
