title: Series or parallel for a duty
tags: [pumps, multistage, characteristic-curves]
level: 2
given:
  H0: 24 to 60 m step 0.5
  runout: 50 to 160 L/s step 2
  a: { formula: H0 / runout^2, unit: s2/m5, figures: 2 }
  duty:
    - { name: high head, flow_share: 0.5, head_share: 1.25 }
    - { name: high flow, flow_share: 0.85, head_share: 0.7 }
    - { name: between, flow_share: 0.68, head_share: 0.74 }
    - { name: beyond, flow_share: 0.76, head_share: 1.05 }
  scatter: 0.96 to 1.04 step 0.01
  Q: { formula: flow_share * scatter * sqrt(H0 / a), unit: L/s, step: 1 }
  H: { formula: head_share * H0, unit: m, step: 1 }
text: |
  Two identical pumps are in store. The head of each falls with its own discharge $q$ as $H_0 - aq^2$, where $H_0$ =
  {{ H0 }}, $a$ = {{ a }} and $q$ is in m³/s. Together they must deliver {{ Q }} against a head of {{ H }}. Any head to
  spare can be taken up by a valve.
steps:
  - Head in series: Hser = 2 * (H0 - a * Q^2)
    note: Each pump passes the whole discharge, and their heads add.
  - Head in parallel: Hpar = H0 - a * (Q / 2)^2
    note: Each pump passes half the discharge, and both work across the same head.
ask:
  Hser: { unit: m, marks: 2, prompt: the head that the pair gives in series at this discharge }
  Hpar: { unit: m, marks: 2, prompt: the head that the pair gives in parallel at this discharge }
  fit:
    prompt: Which arrangement can meet the duty?
    shuffle: false
    options:
      - { text: Series only, when: Hser >= H and Hpar < H, why: 'In series the pair gives {{ Hser }}, against the {{ H }} needed.' }
      - { text: Parallel only, when: Hser < H and Hpar >= H, why: 'In parallel the pair gives {{ Hpar }}, against the {{ H }} needed.' }
      - { text: Either arrangement, when: Hser >= H and Hpar >= H, why: 'That is so only if both heads reach {{ H }}.' }
      - { text: Neither arrangement, when: Hser < H and Hpar < H, why: 'That is so only if both heads fall short of {{ H }}.' }
figures:
  - kind: plot
    show: solution
    x: { label: Discharge, unit: L/s, name: x, to: 1.4 * sqrt(H0 / a) }
    y: { label: Head, unit: m }
    series:
      - { curve: H0 - a * x^2, to: sqrt(H0 / a), label: One pump, dashed: true }
      - { curve: 2 * (H0 - a * x^2), to: sqrt(H0 / a), label: Series }
      - { curve: H0 - a * (x / 2)^2, label: Parallel }
      - { mark: [Q, H] }
hints:
  - For each arrangement, decide first how much water passes through one pump.
mistakes:
  - with: Hser = 2 * H0 - a * Q^2
    say: In series the whole head of a pump is doubled, not only its head at no flow.
  - with: Hpar = H0 - a * Q^2 / 2
    say: Each pump passes $Q/2$, and the half is squared too.
examples:
  - given: { H0: 40 m, a: 4000 s2/m5, Q: 50 L/s, H: 52 m }
    answers: { Hser: 60 m, Hpar: 37.5 m, fit: Series only }
  - given: { H0: 40 m, a: 4000 s2/m5, Q: 88 L/s, H: 27 m }
    answers: { Hser: 18.048 m, Hpar: 32.256 m, fit: Parallel only }
