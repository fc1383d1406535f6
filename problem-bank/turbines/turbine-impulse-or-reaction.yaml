title: Impulse and reaction turbines
tags: [turbines, francis, classification, concept]
level: 1
text: |
  A Pelton wheel is an impulse turbine, and a Francis turbine is a reaction turbine.
ask:
  reaction:
    prompt: Which statements are true of the Francis turbine but not of the Pelton wheel?
    marks: 2
    multiple: true
    options:
      - text: The pressure falls as the water passes through the runner.
        right: true
        why: Only part of the head becomes velocity in the guide vanes. A Pelton runner is at atmospheric pressure throughout.
      - text: The runner works full of water, in a casing that holds pressure.
        right: true
        why: Its passages must be sealed to keep a difference of pressure. A Pelton runner turns in air.
      - text: The fall from the runner to the tailwater can be put to use.
        right: true
        why: A draft tube turns that height into suction. Below a Pelton wheel it is lost.
      - text: The torque comes from a change in the water's angular momentum.
        why: That is true of both, and of every turbine.
      - text: The whole net head becomes velocity before the runner.
        why: That describes the Pelton wheel.
      - text: The discharge is set by a spear in a nozzle.
        why: That describes the Pelton wheel. A Francis turbine swivels its guide vanes.
hints:
  - Compare the pressure at the runner's inlet with that at its outlet.
