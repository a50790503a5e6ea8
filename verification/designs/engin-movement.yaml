# As in Engin's finite-element runs. The model has our usual size, since he does not give his.
name: Engin, cantilever in clay
code: asd
wall: {type: embedded, retained_height: 6, embedment: 6, bending_stiffness: 1.23e6}
soils:
  clay: {unit_weight: 18, undrained_strength: 50, youngs_modulus: 50 MPa, poissons_ratio: 0.35}
  sand: {unit_weight: 18, friction_angle: 30, cohesion: 1, youngs_modulus: 50 MPa, poissons_ratio: 0.3}
ground: {retained: clay}
loads:
  - {name: piles, type: wall, vertical: 236, depth: 6, action: permanent}
methods:
  tension_crack: 0
  water_in_crack: false
  finite_elements: {interface: 0.67, dilation_angle: 0}
limits: {deflection: 1}
