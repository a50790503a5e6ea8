# Low (1989). Second-hand; see slopes.yaml.
code: asd
wall: {type: none}
soils:
  upper: {unit_weight: 18, undrained_strength: 30}
  middle: {unit_weight: 18, undrained_strength: 20}
  bottom: {unit_weight: 18, undrained_strength: 150}
ground:
  surface: [[0, 13.5], [20, 13.5], [33.5, 9], [38, 7.5], [60, 7.5]]
  strata:
    - {soil: upper}
    - soil: middle
      top: [[0, 9], [60, 9]]
    - soil: bottom
      top: [[0, 4.5], [60, 4.5]]
  bedrock: 0
methods: {tension_crack: 0}
