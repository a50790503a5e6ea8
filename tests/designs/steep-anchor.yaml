code: ec7-da1
wall:
  type: embedded
  retained_height: 8
  embedment: 3.2
  props: [{depth: 1.5, inclination: 50, spacing: 2, capacity: 900}]
soils:
  sand: {unit_weight: 19, friction_angle: 34, critical_friction_angle: 32}
ground: {retained: sand}
loads: [{type: surcharge, pressure: 10, action: variable}]
methods: {earth_pressure: annex_c}
