# key: p2 = 36.831 psig
# error: Add the atmosphere
# mend: 'p1 / T1 = p2 / T2' becomes '(p1 + 14.7 psi) / T1 = (p2 + 14.7 psi) / T2'
title: Pressure in a warm tyre
given:
  p1: 32 psig
  T1: 290 K
  T2: 320 K
text: 'A tyre at {{ p1 }} and {{ T1 }} warms to {{ T2 }}. The atmosphere is at 14.7 psi.'
steps:
  - Pressure: p1 / T1 = p2 / T2
ask:
  p2: { unit: 'psig' }
