# key: N = 1500 rpm
# error: N[rpm] = 120 * f[Hz] / poles
# mend: 'N = 120 * f /' becomes 'N[rpm] = 120 * f[Hz] /'
title: Synchronous speed
given:
  f: 50 Hz
  poles: 4
text: 'A motor with {{ poles }} poles runs on {{ f }}.'
steps:
  - Speed: N = 120 * f / poles
ask:
  N: { unit: 'rpm' }
