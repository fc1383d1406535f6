title: Head recovered by a volute and by guide vanes
tags: [pumps, centrifugal, casings, heads]
level: 2
given:
  u2: 20 to 34 m/s step 0.5
  flow_ratio: 0.1 to 0.14 step 0.005
  Vf: { formula: flow_ratio * u2, unit: m/s, step: 0.1 }
  phi: 24 to 38 deg step 1
  k1: 35 to 50 % step 1
  k2: 65 to 80 % step 1
text: |
  The rim of an impeller moves at {{ u2 }}, and its vanes are curved back at {{ phi }} to the tangent. Water enters
  radially and leaves with a velocity of flow of {{ Vf }}. The volute recovers {{ k1 }} of the velocity head with which
  the water leaves the impeller. The rest is lost, and there is no other hydraulic loss. A ring of guide vanes would
  raise the share recovered to {{ k2 }}.
steps:
  - Whirl at outlet: Vw2 = u2 - Vf / tan(phi)
  - Velocity head leaving the impeller: Hk = (Vw2^2 + Vf^2) / (2 * g)
    note: The casing is at rest, so it meets the absolute velocity.
  - Euler head: He = Vw2 * u2 / g
  - Manometric head with the volute: Hm = He - (1 - k1) * Hk
    note: The Euler head already includes the velocity head, so take away the part that is lost.
  - Gain from guide vanes: gain = (k2 - k1) * Hk
    also: gain = He - (1 - k2) * Hk - Hm
    note: The impeller does the same work as before, so the efficiency rises with the head.
symbols:
  gain: '\Delta H'
ask:
  Hk: { unit: m, marks: 2, prompt: the velocity head of the water leaving the impeller }
  Hm: { unit: m, marks: 2, prompt: the manometric head with the volute }
  gain: { unit: m, marks: 1, prompt: the extra head that guide vanes would give }
figures:
  - kind: velocity-triangles
    outlet: { u: u2, Vw: Vw2, Vf: Vf, vane: phi }
    show: solution
hints:
  - The manometric head is the Euler head less the hydraulic losses.
mistakes:
  - with: Hm = He + k1 * Hk
    say: A casing does no work. The velocity head is part of the Euler head already, and some of it is lost.
  - with: Hm = He - k1 * Hk
    say: Take away the share that is lost, not the share that is recovered.
examples:
  - given: { u2: 27 m/s, Vf: 3 m/s, phi: 30 deg, k1: 40 %, k2: 70 % }
    answers: { Hk: 24.68949 m, Hm: 45.1969 m, gain: 7.406847 m }
