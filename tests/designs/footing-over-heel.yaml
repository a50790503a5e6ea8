code: ec7-da1
wall: {type: cantilever, height: 4, embedment: 0.6, base_width: 1.7, base_thickness: 0.4, toe: 0.3, stem_top: 0.35, stem_bottom: 0.35}
soils:
  fill: {unit_weight: 19, friction_angle: 34}
  gravel: {unit_weight: 20, friction_angle: 37, critical_friction_angle: 32}
ground: {retained: fill, foundation: gravel}
loads: [{type: strip, pressure: 100, width: 1.0, offset: 0.04, action: permanent}]
