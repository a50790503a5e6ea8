units: US
code: asd
wall:
  type: cantilever
  height: 20
  embedment: 3
  base_width: 12.5
  base_thickness: 20 in
  toe: 0
  stem_top: 14 in
  stem_bottom: 26 in
  batter: back
  concrete: {strength: 3 ksi}
  bars: {yield_strength: 60 ksi, cover: 2 in, stem: {size: 8, spacing: 6 in}, heel: {size: 7, spacing: 6 in}}
soils: {fill: {unit_weight: 120, friction_angle: 32}}
ground: {retained: fill, foundation: fill}
loads: [{type: surcharge, pressure: 100, action: variable}]
methods: {base_friction: 0.55, bearing: {allowable: 5000}}
