# key: R = 86.2103 m
title: Range of a projectile
given:
  v: 30 m/s
  theta: 35 deg
text: 'A ball leaves at {{ v }} and {{ theta }}.'
steps:
  - Range: R = v^2 * sin(2 * theta[deg]) / g
ask:
  R: { unit: 'm' }
