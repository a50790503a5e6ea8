code: aashto-lrfd
wall: {type: gravity, height: 3, embedment: 0, base_width: 2.05, base_length: 2.5, top_width: 1.0}
soils:
  sand: {unit_weight: 19, friction_angle: 32}
ground: {retained: sand, foundation: sand}
