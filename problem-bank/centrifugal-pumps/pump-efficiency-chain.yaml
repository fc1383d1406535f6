title: What each efficiency compares
tags: [pumps, concept, centrifugal, efficiency]
level: 1
text: Power passes from a pump's shaft to its impeller, and from the impeller to the delivered water. Neglect leakage.
ask:
  ratios:
    prompt: Match each efficiency with its ratio of powers.
    marks: 2
    match:
      - { item: Manometric efficiency, text: Water power over impeller power, why: 'This equals $gH_m/(V_{w2} u_2)$.' }
      - { item: Mechanical efficiency, text: Impeller power over shaft power, why: The difference is mechanical friction. }
      - { item: Overall efficiency, text: Water power over shaft power, why: It is the product of the other two. }
      - { text: Shaft power over water power, why: 'That is the ratio for a turbine. For a pump it exceeds 1.' }
