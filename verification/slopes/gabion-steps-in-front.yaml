# Rocscience, gabion wall. Second-hand; see slopes.yaml.
code: asd
wall: {type: none}
soils:
  soil1: {unit_weight: 21, friction_angle: 30, cohesion: 5}
  soil2: {unit_weight: 20, friction_angle: 25}
  gabion: {unit_weight: 23, friction_angle: 42, cohesion: 59.7}
ground:
  surface: [[0, 5.456], [14.472, 5.456], [14.611, 6.447], [15.601, 6.308], [15.741, 7.298], [16.731, 7.159], [16.87, 8.149],
    [17.86, 8.011], [18, 9.001], [30, 9]]
  strata:
    - {soil: soil1}
    - soil: gabion
      top: [[0, 0], [14.472, 4.555], [14.472, 5.456], [14.611, 6.447], [15.601, 6.308], [15.741, 7.298], [16.731, 7.159],
        [16.87, 8.149], [17.86, 8.011], [18, 9.001], [18.99, 8.862], [18.99, 5.931], [30, 7]]
    - soil: soil1
      top: [[0, 0], [14.472, 4.555], [14.472, 5.456], [18.434, 4.9], [18.99, 8.862], [18.99, 5.931], [30, 7]]
    - soil: soil2
      top: [[0, 0], [16.453, 5.178], [18.434, 4.9], [18.573, 5.891], [30, 7]]
  bedrock: 0
methods: {tension_crack: 0}
