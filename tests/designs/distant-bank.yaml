code: asd
wall: {type: gravity, height: 1.8, embedment: 0.3, base_width: 1.2, top_width: 1.2, unit_weight: 22}
soils:
  fill: {unit_weight: 19, friction_angle: 32}
ground:
  retained: fill
  foundation: fill
  surface:
  - [30, 1.8]
  - [30.5, 2.3]
  - [40, 2.3]
methods: {base_friction: 0.55}
