code: ec7-da1
wall: {type: cantilever, height: 4, embedment: 0, base_width: 4.2, base_thickness: 0.4, toe: 1.0, stem_top: 0.35, stem_bottom: 0.35}
soils:
  sand: {unit_weight: 19, friction_angle: 37, critical_friction_angle: 34}
ground: {retained: sand, foundation: sand}
seismic: {kh: 0.2}
