title: Blade angles of a Kaplan runner at one radius
tags: [turbines, kaplan, velocity-triangles]
level: 3
given:
  H: 12 to 28 m step 0.5
  N: 100, 125, 150 or 200 rpm
  speed_ratio: 1.45 to 1.75 step 0.05
  D: { formula: 'speed_ratio * sqrt(2 * g * H) * 60 s / (pi * N[rpm])', unit: m, step: 0.1 }
  hub_ratio: 0.38 to 0.46 step 0.02
  Dh: { formula: hub_ratio * D, unit: m, step: 0.05 }
  flow_ratio: 0.48 to 0.6 step 0.02
  Q: { formula: flow_ratio * sqrt(2 * g * H) * (area(D) - area(Dh)), unit: m3/s, step: 1 }
  eta_h: 90 to 94 % step 1
  place: 0.3 to 0.45 step 0.03
  r: { formula: place * D, unit: m, step: 0.05 }
text: |
  A Kaplan runner is {{ D }} in diameter and has a hub {{ Dh }} in diameter. It turns at {{ N }} and passes {{ Q }} under
  a net head of {{ H }}. At every radius the axial velocity is the same, the hydraulic efficiency is {{ eta_h }}, and the
  water leaves without whirl. Consider the section of a blade at a radius of {{ r }}, where the water enters without shock.
steps:
  - Area of flow: A = pi * (D^2 - Dh^2) / 4
  - Velocity of flow: Vf = Q / A
  - Blade speed at this radius: u = 2 * pi * r * N[rpm] / 60 s
    note: In an axial machine the water stays at one radius, so this serves for inlet and outlet.
  - Whirl at inlet: eta_h = Vw1 * u / (g * H)
    note: The product $V_{w1} r$ is the same at all radii, as in a free vortex.
  - Blade angle at inlet: tan(theta) = Vf / (u - Vw1)
  - Blade angle at outlet: tan(phi) = Vf / u
    note: Both angles fall towards the tip, which is why the blades are twisted.
ask:
  Vf: { unit: m/s, marks: 1, prompt: the axial velocity }
  Vw1: { unit: m/s, marks: 2, prompt: the velocity of whirl at inlet to this section }
  theta: { unit: deg, marks: 2, prompt: the acute angle between the blade and the plane of rotation at inlet }
  phi: { unit: deg, marks: 1, prompt: the same angle at outlet }
figures:
  - kind: velocity-triangles
    machine: kaplan
    inlet: { u: u, Vw: Vw1, Vf: Vf, vane: theta }
    outlet: { u: u, Vf: Vf, vane: phi }
mistakes:
  - with: A = area(D)
    say: No water passes through the hub, so take its area off.
  - with: u = rim_speed(D, N)
    say: That is the speed of the tip. Use the radius of the section.
  - with: tan(theta) = Vf / Vw1
    say: That is the direction of the absolute velocity. The blade lies along the relative velocity.
hints:
  - Euler's equation with no whirl at outlet gives the whirl at inlet.
  - Both triangles have the same base $u$ and the same height $V_f$.
examples:
  - given: { D: 4 m, Dh: 1.6 m, N: 150 rpm, Q: 110 m3/s, H: 20 m, eta_h: 92 %, r: 1.5 m }
    answers: { Vf: 10.42086 m/s, Vw1: 7.660828 m/s, theta: 33.23899 deg, phi: 23.85861 deg }
