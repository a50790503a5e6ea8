# global_stability
name: My nailed wall
units: US
code: asd
wall:
  type: nailed
  height: 20
  batter: 10                 # of the face, from the vertical
  nails:                     # strengths are ultimate, and those of one nail
    - depths: [2.5, 7.5, 12.5, 17.5]
      length: 22
      inclination: 15
      spacing: 5             # along the wall
      bar_strength: 59 kip
      head_strength: 45 kip  # of the plate and the facing around it
      bond_strength: 4000    # lb for each foot of nail; confirm it by tests
soils:
  sand: {unit_weight: 120, friction_angle: 33, cohesion: 60}
ground: {retained: sand}
loads:
  - {type: surcharge, pressure: 250, action: variable}
