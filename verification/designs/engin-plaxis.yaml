# As in Engin's finite-element runs: 0.67 on the interface, no dilation, and piles that weigh 19.64 kN/m2.
# The soil is given no tension cut-off.
name: Engin, cantilever in clay
code: asd
wall: {type: embedded, retained_height: 6, embedment: 6}
soils:
  clay: {unit_weight: 18, undrained_strength: 50}
  sand: {unit_weight: 18, friction_angle: 30, cohesion: 1}
ground: {retained: clay}
loads:
  - {name: piles, type: wall, vertical: 236, depth: 6, action: permanent}
methods:
  tension_crack: 0
  water_in_crack: false
  finite_elements: {interface: 0.67, dilation_angle: 0}
