title: Why a Pelton turbine has a braking jet
tags: [turbines, pelton, braking-jet, concept]
level: 1
text: |
  Many Pelton turbines have a small extra nozzle, called the braking jet.
ask:
  need:
    prompt: Why is it needed?
    options:
      - text: The heavy runner spins in air, and would coast for a long time.
        right: true
        why: With the main jet shut, only windage and bearing friction act against a large inertia.
      - text: The main nozzle cannot be closed completely.
        why: The spear seats in the nozzle and shuts off the flow.
      - text: The pressure in the penstock must be kept steady under load.
        why: A surge tank and slow valve movements do that.
      - text: The buckets would overheat without a spray of water.
        why: The buckets do not run hot, and the main jet wets them anyway.
  aim:
    prompt: Where is it aimed?
    options:
      - text: At the backs of the buckets, against their motion
        right: true
        why: Its force then gives a torque that opposes the rotation.
      - text: Into the cups of the buckets, along their motion
        why: That would drive the wheel, as the main jet does.
      - text: At the side of the wheel, parallel to the shaft
        why: A force parallel to the shaft has no moment about it.
      - text: At the rim, straight towards the shaft
        why: A force through the axis has no moment about it.
hints:
  - Think about the torque on the runner just after the main jet is shut off.
