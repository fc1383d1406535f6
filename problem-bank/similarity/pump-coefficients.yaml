title: Size and speed from a family's coefficients
tags: [pumps, similarity, design]
level: 3
given:
  CQ: 0.006 to 0.02 step 0.001
  CH: 0.11 to 0.14 step 0.002
  Q: 40 to 300 L/s step 5
  Hm: 15 to 60 m step 1
text: |
  At best efficiency every pump of a geometrically similar family has a flow coefficient $C_Q = Q/(\omega D^3)$ of
  {{ CQ }} and a head coefficient $C_H = gH_m/(\omega^2 D^2)$ of {{ CH }}, where $\omega$ is in rad/s and $D$ is the
  diameter of the impeller. One of the family is to deliver {{ Q }} against a head of {{ Hm }} at best efficiency.
steps:
  - Diameter: CH / CQ^2 = g * Hm * D^4 / Q^2
    note: Dividing the head coefficient by the square of the flow coefficient removes the unknown speed.
  - Angular speed: CH = g * Hm / (omega^2 * D^2)
    also: CQ = Q / (omega * D^3)
    unit: rad/s
  - Speed: omega = angular_speed(N)
require:
  - 700 rpm < N < 3000 rpm
symbols:
  CQ: C_Q
  CH: C_H
ask:
  D: { unit: mm, marks: 3, prompt: the diameter of its impeller }
  N: { unit: rpm, marks: 2, prompt: the speed at which it must run }
hints:
  - There are two equations in two unknowns. Combine the coefficients so that the speed cancels.
mistakes:
  - with: N[rpm] = 60 s * omega
    say: These coefficients take the speed in radians a second, so divide by $2\pi$ for revolutions.
  - with: CH / CQ^2 = Hm * D^4 / Q^2
    for: D
    say: The head coefficient contains $gH_m$, not $H_m$ alone.
examples:
  - given: { CQ: 0.012, CH: 0.125, Q: 110 L/s, Hm: 36 m }
    answers: { D: 415.2794 mm, N: 1222.255 rpm }
