# key: E = 162000 kJ
# error: Leave out the 3600:
# mend: ' * 3600' becomes ''
title: Energy used in a day
given:
  P: 7.5 kW
  t: 6 h
text: 'A motor of {{ P }} runs for {{ t }}.'
steps:
  - Energy: E = P * t * 3600
ask:
  E: { unit: 'kJ' }
