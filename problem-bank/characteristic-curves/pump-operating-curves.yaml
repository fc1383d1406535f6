title: The shapes of the operating curves
tags: [pumps, concept, characteristic-curves]
level: 1
text: The chart shows three curves of a radial-flow pump at constant speed. Each quantity is a percentage of its value at the design point.
ask:
  curves:
    prompt: Match each curve with what it shows.
    marks: 2
    match:
      - { item: Curve X, text: Head, why: It is greatest near no flow and falls as the discharge rises. }
      - { item: Curve Y, text: Shaft power, why: 'It rises with discharge, and friction and churning take some even at no flow.' }
      - { item: Curve Z, text: Efficiency, why: It is zero at no flow and peaks at the design point. }
      - { text: Static head of the pipeline, why: That does not change with the discharge. }
  zero:
    prompt: Why is a pump's efficiency zero when its delivery valve is shut?
    options:
      - { text: The shaft takes power but no water is delivered, right: true, why: The output $\rho g Q H$ is zero because $Q$ is. }
      - { text: The pump develops no head, why: The head is then at or near its greatest. }
      - { text: The shaft takes no power, why: 'It takes a good deal, all of which becomes heat.' }
      - { text: The impeller stops turning, why: It keeps turning in the trapped water. }
figures:
  - kind: plot
    readable: true
    x: { label: Discharge, unit: '%', name: x, to: 150 % }
    y: { label: Share of design value, unit: '%' }
    series:
      - { curve: 1.25 - 0.25 * x^2, label: X, dashed: true }
      - { curve: (1.25 - 0.25 * x^2) / (2 - x + 0.3 * (x - 1)^2), label: Y }
      - { curve: x * (2 - x + 0.3 * (x - 1)^2), label: Z }
