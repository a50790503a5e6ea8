# Duncan and Wright (2005), figure 14.5. Second-hand; see slopes.yaml.
units: US
code: asd
wall: {type: none}
soils:
  fill: {unit_weight: 120, friction_angle: 35, cohesion: 1}
  layer1: {unit_weight: 110, undrained_strength: 950}
  layer2: {unit_weight: 122, friction_angle: 32, cohesion: 1}
  layer3: {unit_weight: 98, undrained_strength: 500}
  layer4: {unit_weight: 131, friction_angle: 37, cohesion: 1}
  layer5: {unit_weight: 103, undrained_strength: 600}
ground:
  surface: [[0, 60], [80, 60], [205, 110], [330, 110]]
  strata:
    - {soil: fill}
    - soil: layer1
      top: [[0, 60], [330, 60]]
    - soil: layer2
      top: [[0, 45], [330, 45]]
    - soil: layer3
      top: [[0, 35], [330, 35]]
    - soil: layer4
      top: [[0, 25], [330, 25]]
    - soil: layer5
      top: [[0, 20], [330, 20]]
  bedrock: 0
methods: {tension_crack: 0}
