# A cantilevered sheet pile under a broken slope, with seepage.
code: ec7-da1
wall: {type: embedded, retained_height: 5, embedment: 11}
soils:
  sand: {unit_weight: 18, saturated_unit_weight: 20, friction_angle: 34}
ground:
  retained: sand
  slope: 15
  slope_height: 1.5
  water: {behind: 3, front: 5.5, flow: linear_seepage}
loads:
- {type: surcharge, pressure: 10, action: variable}
