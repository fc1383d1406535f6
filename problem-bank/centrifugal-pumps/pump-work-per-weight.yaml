title: Work done by an impeller on each newton of water
tags: [pumps, centrifugal, velocity-triangles, heads]
level: 2
given:
  N: 900 to 1500 rpm step 10
  D2: 300 to 600 mm step 10
  ratio: 0.4 to 0.52 step 0.01
  D1: { formula: ratio * D2, unit: mm, step: 5 }
  theta: 14 to 22 deg step 1
  phi: 24 to 38 deg step 1
text: |
  The impeller of a centrifugal pump is {{ D1 }} in diameter at inlet and {{ D2 }} at outlet, and turns at {{ N }}. Its
  backward-curved vanes make {{ theta }} with the tangent at inlet and {{ phi }} at outlet. Water enters radially and
  without shock, and its velocity of flow is the same at inlet and outlet.
steps:
  - Blade speed at inlet: u1 = rim_speed(D1, N)
  - Velocity of flow: tan(theta) = Vf / u1
    note: With radial entry the inlet triangle is right-angled, and without shock the relative velocity lies along the vane.
  - Blade speed at outlet: u2 = rim_speed(D2, N)
  - Whirl at outlet: Vw2 = u2 - Vf / tan(phi)
  - Work on each newton of water: He = Vw2 * u2 / g
    note: This is the Euler head. One newton metre for each newton is one metre of head.
require:
  - 2 m/s < Vf < 6 m/s
  - u2 < 32 m/s
ask:
  Vf: { unit: m/s, marks: 1 }
  Vw2: { unit: m/s, marks: 2, prompt: the velocity of whirl at outlet }
  He: { unit: m, marks: 2, prompt: the work done by the impeller per unit weight of water }
figures:
  - kind: velocity-triangles
    inlet: { u: u1, Vf: Vf, vane: theta }
    outlet: { u: u2, Vw: Vw2, Vf: Vf, vane: phi }
hints:
  - The inlet triangle gives the velocity of flow. Carry it over to the outlet triangle.
mistakes:
  - with: Vw2 = u1 - Vf / tan(phi)
    say: The outlet triangle stands on the blade speed at outlet, $u_2$, not on $u_1$.
  - with: Vf = u1 * sin(theta)
    say: The blade speed is the side next to $\theta$, not the hypotenuse, so $V_f = u_1\tan\theta$.
  - with: He = Vw2 * u2 / (2 * g)
    say: The Euler head is $V_{w2} u_2/g$. It is not a velocity head, and has no 2.
examples:
  - given: { D1: 200 mm, D2: 400 mm, N: 1200 rpm, theta: 20 deg, phi: 30 deg }
    answers: { Vf: 4.573785 m/s, Vw2: 17.21071 m/s, He: 44.09301 m }
  - given: { D1: 300 mm, D2: 600 mm, N: 1000 rpm, theta: 20 deg, phi: 30 deg }
    answers: { Vf: 5.717231 m/s, Vw2: 21.51339 m/s, He: 68.89532 m }
