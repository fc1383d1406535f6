title: How a multistage pump works
tags: [pumps, concept, multistage]
level: 1
text: A pump has four identical impellers on one shaft. The water passes through each in turn.
ask:
  compared:
    prompt: Compared with one of its stages at the same speed and operating point, which of these are four times as great?
    multiple: true
    options:
      - { text: The head, right: true, why: Each stage adds the same head. }
      - { text: The power given to the water, right: true, why: The same discharge gains four times the head. }
      - { text: The discharge, why: The same water passes through every stage. }
      - { text: The blade speed, why: The impellers have one size and one speed. }
  purpose:
    prompt: Why are several stages preferred to one large impeller for a high head and a small discharge?
    options:
      - { text: Each stage has a higher specific speed, right: true, why: 'A single impeller would be large and narrow, and would lose much in friction.' }
      - { text: The water needs less energy to reach the same height, why: The water power is $\rho g Q H$ however the head is produced. }
      - { text: The pump can draw from four times the depth, why: The atmosphere limits the suction lift of the first stage. }
      - { text: The casing carries only a quarter of the delivery pressure, why: The last stage still holds the full pressure. }
