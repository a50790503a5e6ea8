name: Anchored sheet piles, by apparent pressure
units: US
code: {name: asd, safety_factors: {embedment: 1.3}}
wall: {type: embedded, retained_height: 25, embedment: 6.09, props: [{depth: 10, spacing: 10, inclination: 15}]}
soils:
  sand: {unit_weight: 115, friction_angle: 30, kp: 4.7}   # the source reads kp from a log-spiral chart
ground: {retained: sand}
methods: {apparent_pressure: fhwa}
