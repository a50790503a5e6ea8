code: asd
wall:
  type: cantilever
  height: 4.0
  embedment: 0.6
  base_width: 2.4
  base_thickness: 500 mm
  toe: 1.5
  stem_top: 400 mm
  stem_bottom: 400 mm
  concrete: {strength: 28 MPa}
  bars:
    yield_strength: 420 MPa
    cover: 75 mm
    stem: {diameter: 16 mm, spacing: 150 mm}
    heel: {diameter: 16 mm, spacing: 200 mm}
    toe: {diameter: 12 mm, spacing: 125 mm}
soils:
  fill: {unit_weight: 19, friction_angle: 32}
  gravel: {unit_weight: 20, friction_angle: 38}
ground: {retained: fill, foundation: gravel}
loads:
  - {name: building, type: wall, vertical: 335, action: permanent}
