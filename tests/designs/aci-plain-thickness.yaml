code: asd
wall:
  type: cantilever
  height: 2.0
  embedment: 0.8
  base_width: 1.7
  base_thickness: 450 mm
  toe: 0.72
  stem_top: 400 mm
  stem_bottom: 400 mm
  concrete: {strength: 28 MPa}
  bars:
    yield_strength: 420 MPa
    cover: 75 mm
    stem: {diameter: 16 mm, spacing: 200 mm}
    heel: {diameter: 16 mm, spacing: 200 mm}
    toe: {diameter: 16 mm, spacing: 200 mm}
soils:
  fill: {unit_weight: 19, friction_angle: 32}
  gravel: {unit_weight: 20, friction_angle: 38}
ground: {retained: fill, foundation: gravel}
loads:
  - {name: building, type: wall, vertical: 270, action: permanent}
