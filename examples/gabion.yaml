name: Gabion wall
code: ec7-da1   # Eurocode 7, Design Approach 1
wall:
  type: gravity
  embedment: 0.5
  unit_weight: 17
  joint_friction_angle: 35
  mesh: {strength: 40, partitions: 1.0}
  steps:        # from the bottom up
    - {height: 1.0, width: 3.0}
    - {height: 1.0, width: 2.0, setback: 0.5}
    - {height: 1.0, width: 1.5, setback: 0.5}
soils:
  sand: {unit_weight: 18, friction_angle: 34, critical_friction_angle: 31, youngs_modulus: 35 MPa, poissons_ratio: 0.3}
ground: {retained: sand, foundation: sand}
loads:
  - {type: surcharge, pressure: 5, action: variable}
compaction: {line_load: 10}
