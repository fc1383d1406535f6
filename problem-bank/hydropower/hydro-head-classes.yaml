title: Low, medium and high head
tags: [hydropower, classification, head, concept]
level: 1
text: |
  Hydroelectric plants are often classed as low-head, medium-head or high-head.
ask:
  classes:
    prompt: Match each plant with its class.
    marks: 2
    match:
      - item: A barrage across a wide river, with a head of 12 m
        text: Low head
        why: Heads under 30 m are low, and usually drive Kaplan or propeller turbines.
      - item: A power house at the foot of a dam, with a head of 110 m
        text: Medium head
        why: Heads from 30 m to 250 m are medium, and usually drive Francis turbines.
      - item: A power house fed from a mountain lake, with a head of 640 m
        text: High head
        why: Heads over 250 m are high, and often drive Pelton wheels.
  size:
    prompt: How does a low-head plant differ from a high-head plant of the same power?
    options:
      - text: It passes more water, through larger and slower turbines.
        right: true
        why: Power goes with discharge times head, and low velocities need large passages.
      - text: It passes less water, through smaller and faster turbines.
        why: With less head, each cubic metre gives less energy, so more are needed.
      - text: It passes the same water, through turbines of lower efficiency.
        why: Efficiencies are much alike. It is the discharge that makes up for the head.
      - text: It passes more water, through longer and thicker-walled penstocks.
        why: Its pressures are low and its passages short. Many such plants have no penstock at all.
hints:
  - Water power is proportional to the product of discharge and head.
