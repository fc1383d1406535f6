title: Least speed at which a pump delivers
tags: [pumps, centrifugal, starting]
level: 1
given:
  D2: 24 to 70 cm step 1
  ratio: 0.4 to 0.6 step 0.01
  D1: { formula: ratio * D2, unit: cm, step: 0.5 }
  Hm: 10 to 60 m step 0.2
text: |
  The impeller of a centrifugal pump is {{ D1 }} in diameter at inlet and {{ D2 }} at outlet. The pump is primed and
  must work against a manometric head of {{ Hm }}. Until delivery begins, the water in the impeller turns with it as a
  forced vortex.
steps:
  - Centrifugal head equals manometric head: Hm = omega^2 * (D2^2 - D1^2) / (8 * g)
    note: The vortex raises the head by $(u_2^2 - u_1^2)/2g$, and $u = \omega D/2$ at each diameter.
    unit: rad/s
  - Least speed: omega = angular_speed(N)
ask:
  N: { unit: rpm, marks: 3, prompt: the least speed at which the pump begins to deliver }
hints:
  - Delivery begins when the head of the forced vortex, from inlet to outlet, reaches the manometric head.
  - Write both blade speeds in terms of the one angular speed.
mistakes:
  - with: Hm = omega^2 * (D2^2 - D1^2) / (2 * g)
    say: The blade speed is $\omega$ times the radius, not the diameter.
  - with: Hm = omega^2 * D2^2 / (8 * g)
    say: The vortex starts at the inlet diameter, so the inlet blade speed counts too.
  - with: Hm = omega^2 * (D2 - D1)^2 / (8 * g)
    say: The head depends on $u_2^2 - u_1^2$, which is not $(u_2 - u_1)^2$.
examples:
  - given: { D1: 30 cm, D2: 60 cm, Hm: 30 m }
    answers: { N: 891.7223 rpm }
