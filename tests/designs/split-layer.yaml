code: aashto-lrfd
methods: {earth_pressure: coulomb}
loads:
- {type: surcharge, pressure: 14.29, action: variable}
soils:
  a: {unit_weight: 17.3, saturated_unit_weight: 18.8, friction_angle: 35.2}
  c: {unit_weight: 18.4, saturated_unit_weight: 19.9, friction_angle: 39.6}
  d: {unit_weight: 18.0, saturated_unit_weight: 19.5, friction_angle: 25.3, cohesion: 0}
ground:
  retained:
  - {soil: a}
  foundation:
  - {soil: c, thickness: 1.41}
  - {soil: d, thickness: 0.4}
  - {soil: d}
  water: {behind: 1.71, front: 2.32}
wall: {height: 2.85, embedment: 0.65, base_width: 2.2, top_width: 0.67, front_batter: 0.12, type: gravity}
