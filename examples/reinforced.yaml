# The wall of cantilever.yaml with its bars, a crane track behind it, and a moderate earthquake.
extends: cantilever.yaml
name: Loading yard wall, reinforced

wall:
  base_width: 4.6
  concrete: {strength: 30 MPa}
  bars:
    yield_strength: 500 MPa
    cover: 50 mm
    stem: {diameter: 20 mm, spacing: 125 mm}
    heel: {diameter: 20 mm, spacing: 150 mm}
    toe: {diameter: 16 mm, spacing: 200 mm}

loads:
  - {type: surcharge, pressure: 10, action: variable}
  - {name: crane, type: strip, pressure: 40, offset: 4.0, width: 0.8, action: variable}

seismic: {kh: 0.08, kv: 0.04}
