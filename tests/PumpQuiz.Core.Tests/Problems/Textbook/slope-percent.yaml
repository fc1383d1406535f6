# key: h = 0.9 m
# error: Leave out the 100:
# mend: ' / 100' becomes ''
title: Fall of a drain
given:
  S: 2 %
  L: 45 m
text: 'A drain of {{ L }} is laid at {{ S }}.'
steps:
  - Fall: h = S / 100 * L
ask:
  h: { unit: 'm' }
