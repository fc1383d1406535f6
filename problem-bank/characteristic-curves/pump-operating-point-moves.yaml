title: What moves the operating point
tags: [pumps, concept, characteristic-curves, system-curve]
level: 2
text: |
  A pump whose head falls steadily with discharge fills a tank through a pipe with friction, whose outlet is under water.
  One thing is changed at a time.
ask:
  changes:
    prompt: Match each change with its effect on the pump's discharge and head.
    marks: 2
    match:
      - { item: The delivery valve is partly closed, text: Less discharge at more head, why: The steeper system curve meets the pump's curve further left. }
      - { item: The level in the tank falls, text: More discharge at less head, why: The lower system curve meets the pump's curve further right. }
      - { item: The pump is speeded up, text: More discharge at more head, why: The higher pump curve meets the system curve further up. }
      - { item: A smaller impeller is fitted, text: Less discharge at less head, why: The lower pump curve meets the system curve further down. }
      - { text: The same discharge at more head, why: That would need both curves to change at once. }
