# key: L = 180 m
# error: Leave out the 18 and the 5:
# mend: ' * 5 / 18' becomes ''
title: Train passing a post
given:
  v: 72 km/h
  t: 9 s
text: 'A train at {{ v }} passes a post in {{ t }}.'
steps:
  - Length: L = v * 5 / 18 * t
ask:
  L: { unit: 'm' }
