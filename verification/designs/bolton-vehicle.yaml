# A unit of abutment 10 m long, with a stem 7.5 m high. A bogie of 900 kN stands on 3.5 by 2 m beside it.
name: Bolton, sections 2.3.2 and 4.6
code: bolton
wall: {type: cantilever, height: 8.5, embedment: 1, base_width: 7, base_thickness: 1, toe: 1,
       stem_top: 1, stem_bottom: 1, stem_moment_capacity: 1000}
soils:
  fill: {unit_weight: 18, friction_angle: 41.81, critical_friction_angle: 32}   # K0 = 1/3
ground: {retained: fill, foundation: fill}
loads:
  - {name: pavement, type: surcharge, pressure: 11, action: permanent}
  - {name: lanes, type: surcharge, pressure: 7.8, action: permanent}   # 1.3 x 10 kPa, on the other 6 m
  - {name: vehicle, type: strip, pressure: 128.57, offset: 0, width: 2, length: 3.5, shared_over: 10, pavement: 0.5,
     action: variable, factor: 1.3}
compaction: {line_load: 42.87}
methods: {strip_load: net}
