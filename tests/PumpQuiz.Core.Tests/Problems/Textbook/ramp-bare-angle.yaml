# key: F = 58.86 N
# error: 30 deg
# mend: 'sin(30)' becomes 'sin(30 deg)'
title: Block on a ramp
given:
  m: 12 kg
text: 'A block of {{ m }} rests on a smooth ramp at 30° to the horizontal.'
steps:
  - Force along the ramp: F = m * g * sin(30)
ask:
  F: { unit: 'N' }
