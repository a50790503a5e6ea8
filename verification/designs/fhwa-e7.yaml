name: FHWA E7, the wall of E4 in an earthquake
extends: fhwa-e4.yaml
seismic: {kh: 0.206}
methods: {wall_friction_angle: 30}
