code: asd
wall:
  type: cantilever
  height: 3.6
  embedment: 0.6
  base_width: 2.6
  base_thickness: 300 mm
  toe: 0.5
  stem_top: 200 mm
  stem_bottom: 200 mm
  concrete: {strength: 21 MPa}
  bars:
    yield_strength: 420 MPa
    cover: 15 mm
    stem: {diameter: 25 mm, spacing: 100 mm}
    heel: {diameter: 20 mm, spacing: 150 mm}
    toe: {diameter: 16 mm, spacing: 200 mm}
soils:
  fill: {unit_weight: 19, friction_angle: 32}
  gravel: {unit_weight: 20, friction_angle: 36}
ground: {retained: fill, foundation: gravel}
