title: Backward, radial and forward vanes
tags: [pumps, concept, centrifugal, velocity-triangles]
level: 2
text: Three impellers have the same size and speed, and water enters each radially. They differ only in the angle of their vanes at outlet.
ask:
  slopes:
    prompt: Match each shape with what the Euler head does as the discharge rises.
    match:
      - { item: Backward-curved vanes, text: It falls, why: 'The whirl, $u_2 - V_{f2}/\tan\phi$, falls as the flow grows.' }
      - { item: Radial vanes, text: It stays the same, why: The whirl equals the blade speed at every flow. }
      - { item: Forward-curved vanes, text: It rises, why: 'The relative velocity adds to the whirl, and more so at greater flow.' }
      - { text: It rises to a peak and then falls, why: The Euler head is a straight line. Only losses bend the real curve. }
  usual:
    prompt: Why do nearly all water pumps have backward-curved vanes?
    options:
      - { text: Less of the energy leaves the impeller as velocity, right: true, why: 'The casing has less to recover, so less is lost.' }
      - { text: They give the most head for their size and speed, why: Forward vanes give the greatest Euler head. }
      - { text: They make priming unnecessary, why: No shape of vane gives much pressure in air. }
      - { text: They leave the water with no whirl, why: With no whirl at outlet the impeller would do no work. }
