# sliding bearing overturning eccentricity joint_sliding joint_overturning global_stability
name: Dry-laid blocks
code: asd
wall:
  type: gravity
  height: 2.4
  embedment: 0.6
  blocks: {height: 0.6, width: 1.5, setback: 0.05}
  unit_weight: 23
  joint_friction_angle: 35
soils:
  fill: {unit_weight: 19, friction_angle: 35}
ground: {retained: fill, foundation: fill}
