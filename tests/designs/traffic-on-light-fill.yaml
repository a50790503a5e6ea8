code: aashto-lrfd
wall: {type: cantilever, height: 4, embedment: 0.6, base_width: 1.9, base_thickness: 0.35, toe: 0.6, stem_top: 0.25, stem_bottom: 0.25}
soils:
  light: {unit_weight: 5, friction_angle: 37}
  sand: {unit_weight: 19, friction_angle: 34}
ground: {retained: light, foundation: sand, front: sand}
loads: [{type: traffic, offset: 1, action: variable}]
