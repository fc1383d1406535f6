# key: r = 25.374 deg
# error: Give it one
# mend: 'i: 40' becomes 'i: 40 deg'
title: Refraction
given:
  i: 40
  n: 1.5
text: 'Light meets glass of index {{ n }} at {{ i }} degrees.'
steps:
  - Angle of refraction: sin(i) = n * sin(r)
ask:
  r: { unit: 'deg' }
