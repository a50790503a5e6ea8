code: asd
wall: {type: gravity, height: 3, embedment: 0.5, base_width: 4.2, top_width: 2.8, front_batter: 1.4}
soils:
  fill: {unit_weight: 19, friction_angle: 32}
  gravel: {unit_weight: 20, friction_angle: 38}
ground: {retained: fill, foundation: gravel}
loads: [{type: strip, pressure: 150, width: 0.6, offset: 0.1, action: variable}]
