# A crack can run down behind the face, and cut off a thin slab through which the nails pass.
code: asd
wall:
  type: nailed
  height: 7
  nails:
    - depths: [0.75, 2.15, 3.55, 4.95, 6.35]
      length: 7
      inclination: 15
      spacing: 1.5
      bar_strength: 245
      head_strength: 120
      bond_strength: 35
soils:
  clay: {unit_weight: 19, undrained_strength: 80}
ground: {retained: clay}
