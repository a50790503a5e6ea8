# sliding bearing overturning eccentricity rupture pullout connection block_shear internal_sliding crest_toppling reinforcement_length reinforcement_spacing minimum_embedment compound_stability global_stability
name: My block wall with geogrid
units: SI
code: asd
wall:
  type: mse                  # with no grids: type gravity, and no length, fill or reinforcement
  height: 3.0                # from the base to the top
  embedment: 0.4
  blocks: {height: 200 mm, width: 300 mm, setback: 20 mm}
  unit_weight: 19            # of the blocks with their infill
  joint_interlock: 6         # the shear between courses, from tests: kN/m and degrees
  joint_friction_angle: 32
  length: 2.6                # of the grids, from the face
  fill: select
  reinforcement:
    - type: geogrid
      depths: [0.4, 1.0, 1.6, 2.2, 2.8]
      ultimate_strength: 40
      reductions: {creep: 1.6, installation: 1.2, durability: 1.1}
      connection: {intercept: 12, friction_angle: 20, limit: 25}   # to the blocks, from tests
soils:
  select: {unit_weight: 20, friction_angle: 34}
  site: {unit_weight: 19, friction_angle: 32}
ground: {retained: site, foundation: site}
loads:
  - {type: surcharge, pressure: 5, action: variable}
