code: asd
wall:
  type: gravity
  embedment: 0.5
  unit_weight: 17
  steps:
    - {height: 1, width: 3.5}
    - {height: 1, width: 0.5, setback: 0.3}
    - {height: 1, width: 0.5}
    - {height: 0.5, width: 0.5}
soils: {sand: {unit_weight: 18, friction_angle: 34}}
ground: {retained: sand, foundation: sand}
loads: [{type: surcharge, pressure: 10, action: variable}]
