title: What a draft tube does
tags: [turbines, draft-tube, concept]
level: 2
text: |
  A Francis runner is set a little above the tailwater. It discharges through a draft tube that widens gradually to a
  submerged outlet.
ask:
  effects:
    prompt: Compared with discharging straight into the air at the runner, what does the tube do?
    marks: 2
    multiple: true
    options:
      - text: It lowers the pressure at the runner's outlet below atmospheric.
        right: true
        why: The hanging column and the slowing of the water both draw on the runner.
      - text: It lessens the kinetic energy thrown away in the tailrace.
        right: true
        why: The water leaves through a larger area, and so more slowly.
      - text: It raises the head that the runner can use.
        right: true
        why: The height above the tailwater and part of the exit velocity head are both regained.
      - text: It lessens the risk of cavitation in the runner.
        why: The lower pressure raises the risk, which is what limits the height of the setting.
      - text: It raises the gross head of the site.
        why: The gross head is the difference between the headwater and tailwater levels.
      - text: It protects the penstock from water hammer.
        why: That is the work of a surge tank or a relief valve, upstream of the turbine.
hints:
  - Apply the energy equation from the runner's outlet to the tailwater.
