title: A turbine for each site
tags: [turbines, selection, specific-speed, concept]
level: 1
text: |
  Three sites are each to be developed with a single turbine of about 40 MW.
ask:
  sites:
    prompt: Match each site with the turbine that suits it.
    marks: 2
    match:
      - item: A head of 900 m and a discharge of 5 m³/s
        text: Pelton
        why: A very high head and a small discharge give a low specific speed, which suits an impulse wheel.
      - item: A head of 130 m and a discharge of 35 m³/s
        text: Francis
        why: A medium head gives a medium specific speed, which suits a radial or mixed-flow runner.
      - item: A head of 15 m and a discharge of 300 m³/s
        text: Kaplan
        why: A low head needs a large area of flow and a high specific speed, which an axial runner gives.
  blades:
    prompt: Why does a Kaplan turbine keep its efficiency at part load better than a fixed-blade propeller turbine?
    options:
      - text: Its blades swivel to match the direction of the flow.
        right: true
        why: Blades and guide vanes move together, so the water still enters without shock.
      - text: Its speed falls in step with the load.
        why: The generator holds it at synchronous speed.
      - text: Its runner is lifted partly out of the water.
        why: A reaction runner must always run full.
      - text: Its nozzles are shut off one at a time.
        why: That is done on a multi-jet Pelton turbine. A Kaplan turbine has no nozzles.
hints:
  - For a given power and speed, the specific speed falls steeply as the head rises.
