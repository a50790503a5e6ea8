code: ec7-da1
wall: {type: embedded, retained_height: 6, embedment: 4.75, props: [{depth: 1}]}
soils: {sand: {unit_weight: 18, saturated_unit_weight: 19.5, friction_angle: 36}}
ground: {retained: sand, water: {behind: 0.5, front: 6}}
methods: {wall_friction_angle: 24}
