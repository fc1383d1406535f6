# key: N = 1495.46 rpm
# error: N[rpm] = 60 * omega[rad/s] / (2 * pi)
# mend: 'N = 60 * omega /' becomes 'N[rpm] = 60 * omega[rad/s] /'
title: Whirling speed of a shaft
given:
  delta: 0.4 mm
text: 'A shaft sags {{ delta }} under its rotor.'
steps:
  - Natural frequency: omega = sqrt(g / delta)
  - Whirling speed: N = 60 * omega / (2 * pi)
ask:
  N: { unit: 'rpm' }
