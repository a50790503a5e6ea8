# Low (2005), first example. From memory; see cases.yaml.
code: asd
wall: {type: gravity, height: 6, embedment: 0, base_width: 1.8, top_width: 0.4, front_batter: 1.4, unit_weight: 24}
soils:
  fill: {unit_weight: 18, friction_angle: 35}
  base: {unit_weight: 20, friction_angle: 40}
ground: {retained: fill, foundation: base, slope: 10}
methods: {earth_pressure: coulomb, wall_friction_angle: 20}
reliability:
  target: 2
  checks: [overturning]
  variables:
    soils.fill.friction_angle: {sd: 3.5}
    methods.wall_friction_angle: {sd: 2}
  correlations:
    - {between: [soils.fill.friction_angle, methods.wall_friction_angle], value: 0.8}
