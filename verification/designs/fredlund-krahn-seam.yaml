name: Fredlund and Krahn, circle cut off by a weak seam
extends: fredlund-krahn.yaml
soils:
  seam: {unit_weight: 120, friction_angle: 10}
ground:
  strata: [{soil: clay}, {soil: seam, top: [[0, 16], [180, 16]]}]
  bedrock: 15
methods: {slope: spencer, tension_crack: 0}
