# key: P = 20.202 hp
title: Brake horsepower
units: US
given:
  Q: 500 gpm
  H: 120 ft
  eta: 75 %
text: 'A pump gives {{ Q }} against {{ H }} at {{ eta }}.'
steps:
  - Brake power: P[hp] = Q[gpm] * H[ft] / (3960 * eta)
ask:
  P: { unit: 'hp' }
