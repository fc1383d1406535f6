title: Three kinds of casing
tags: [pumps, concept, centrifugal, casings]
level: 1
text: Water leaves an impeller at high speed, and the casing must recover as much of its kinetic energy as it can.
ask:
  kinds:
    prompt: Match each casing with what lies just outside the impeller.
    match:
      - { item: Volute casing, text: A spiral passage that widens toward the outlet, why: The impeller discharges straight into the spiral. }
      - { item: Vortex casing, text: An open ring-shaped chamber with no vanes, why: The whirl slows in a free vortex before the water reaches the spiral. }
      - { item: Diffuser casing, text: A ring of fixed vanes with widening passages, why: The guide vanes take the water without shock and slow it gradually. }
      - { text: A ring of nozzles that speed the water up, why: 'A nozzle turns pressure into velocity, the opposite of what is wanted.' }
  efficiency:
    prompt: Put the casings in their usual order of efficiency at the design flow, lowest first.
    order:
      - { text: Plain volute, why: Fast water mixes with slower water and loses much in eddies. }
      - { text: Volute with a vortex chamber, why: Part of the whirl becomes pressure before the mixing. }
      - { text: Casing with guide vanes, why: Guided diffusion loses the least. }
