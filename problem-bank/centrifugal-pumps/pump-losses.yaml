title: Hydraulic, mechanical and leakage losses
tags: [pumps, concept, centrifugal, efficiency]
level: 1
text: Not all the power at a pump's shaft reaches the delivered water.
ask:
  kinds:
    prompt: Match each cause with the kind of loss.
    match:
      - { item: Eddies where the water meets the vanes at the wrong angle, text: Hydraulic loss, why: It takes head from the water that is passing through. }
      - { item: Rubbing in the bearings and the gland, text: Mechanical loss, why: It takes torque before any reaches the water. }
      - { item: Flow back to the eye through the wearing ring, text: Leakage loss, why: That water has been given energy but is not delivered. }
      - { text: Electrical loss, why: 'This belongs to the motor, before the power reaches the shaft.' }
  head:
    prompt: Which of these make the manometric head less than the Euler head?
    multiple: true
    options:
      - { text: Friction in the passages between the vanes, right: true, why: It uses up head inside the pump. }
      - { text: Eddies in the volute, right: true, why: They waste part of the velocity head that leaves the impeller. }
      - { text: Friction in the bearings, why: 'It raises the shaft power, and takes no head from the water.' }
      - { text: Friction in the delivery pipe, why: 'It lies outside the pump, and is one of the things on which the manometric head is spent.' }
