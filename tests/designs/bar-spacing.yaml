code: ec7-da1
wall:
  type: cantilever
  height: 1.8
  embedment: 0.5
  base_width: 1.5
  base_thickness: 200 mm
  toe: 0.3
  stem_top: 150 mm
  stem_bottom: 150 mm
  concrete: {strength: 30 MPa}
  bars:
    yield_strength: 500 MPa
    cover: 15 mm
    stem: {diameter: 16 mm, spacing: 500 mm}
    heel: {diameter: 16 mm, spacing: 500 mm}
    toe: {diameter: 16 mm, spacing: 500 mm}
soils:
  fill: {unit_weight: 19, friction_angle: 32}
  gravel: {unit_weight: 20, friction_angle: 36}
ground: {retained: fill, foundation: gravel}
