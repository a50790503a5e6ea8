# Geogrids under a road, with stronger ones lower down.
name: Ramp approach
code: aashto-lrfd

wall:
  type: mse
  height: 7.2
  embedment: 0.8
  length: 5.6
  fill: select
  reinforcement:
    - type: geogrid
      depths: [0.3, 0.9, 1.5, 2.1, 2.7, 3.3]
      ultimate_strength: 60
      stiffness: 600   # for the check movement
      reductions: {creep: 1.6, installation: 1.2, durability: 1.15}
    - type: geogrid
      depths: [3.9, 4.5, 5.1, 5.7, 6.3, 6.9]
      ultimate_strength: 100
      stiffness: 1000
      connection_strength: 42
      reductions: {creep: 1.6, installation: 1.2, durability: 1.15}

soils:
  select: {unit_weight: 20, friction_angle: 34}
  embankment: {unit_weight: 19, friction_angle: 31}
  terrace: {unit_weight: 20, friction_angle: 34}

ground:
  retained: embankment
  foundation: terrace

loads:
  - {type: traffic, offset: 1.0, action: variable}
