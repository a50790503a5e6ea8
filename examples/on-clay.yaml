# An abutment for a new embankment on clay, whose weight settles the base and tilts it backwards.
name: Abutment on clay
code: ec7-da1

wall: {type: cantilever, height: 6, embedment: 1.5, base_width: 6, base_thickness: 0.7, toe: 1.5,
       stem_top: 0.6, stem_bottom: 0.6, youngs_modulus: 31 GPa, stem_moment_capacity: 900}

soils:
  fill: {unit_weight: 19, friction_angle: 36, critical_friction_angle: 32, youngs_modulus: 40 MPa}
  clay:
    kind: clay
    unit_weight: 20
    undrained_strength: 110
    friction_angle: 27
    critical_friction_angle: 24
    cohesion: 5
    youngs_modulus: 25 MPa
    poissons_ratio: 0.25
    oedometer_modulus: 20 MPa
    triaxial_curve:
      - {strain: 0.18%, shear_stress: 30}
      - {strain: 0.61%, shear_stress: 45}
      - {strain: 3%, shear_stress: 90}

ground: {retained: fill, foundation: clay, bedrock: -10}

loads:
  - {type: surcharge, pressure: 10, action: variable}

methods: {embankment: true, settlement: oedometer}
limits: {settlement: 60 mm, translation: 50 mm}
