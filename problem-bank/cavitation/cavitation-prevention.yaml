title: Preventing cavitation
tags: [pumps, concept, cavitation, npsh]
level: 2
text: A pump that draws warm water from an open sump below it is cavitating.
ask:
  cures:
    prompt: Which changes would raise the NPSH available at the same discharge?
    multiple: true
    marks: 2
    options:
      - { text: Setting the pump lower, right: true, why: Less head is spent on the lift. }
      - { text: Fitting a wider suction pipe, right: true, why: Less head is lost in friction. }
      - { text: Cooling the water, right: true, why: Its vapour pressure falls. }
      - { text: Partly closing a valve in the suction pipe, why: The extra loss lowers the inlet pressure further. }
      - { text: Fitting a wider delivery pipe, why: At a given discharge the delivery side has no effect on the inlet. }
  material:
    prompt: What is gained by replacing the cast-iron impeller with one of stainless steel, of the same shape?
    options:
      - { text: 'It erodes more slowly, though the pump still cavitates', right: true, why: A tough metal stands the shocks for longer. }
      - { text: The bubbles no longer form, why: 'They depend on the pressure in the water, not on the metal.' }
      - { text: The NPSH available rises, why: That depends on the installation. }
      - { text: The lost head is restored, why: The vapour still blocks the passages. }
