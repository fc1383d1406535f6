# key: P = 20 PS
# error: Leave out the 75:
# mend: ' / 75' becomes ''
title: Pump power in metric horsepower
given:
  Q: 0.05 m3/s
  H: 30 m
  w: 1000 kgf/m3
text: 'Water of {{ w }} is lifted {{ H }} at {{ Q }}.'
steps:
  - Power: P = w * Q * H / 75
ask:
  P: { unit: 'PS' }
