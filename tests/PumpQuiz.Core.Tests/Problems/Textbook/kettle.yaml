# key: Q = 501.6 kJ
# key: t = 4.18 min
title: Heating water
given:
  m: 1.5 kg
  c: 4.18 kJ/(kg °C)
  T1: 15 °C
  T2: 95 °C
  P: 2 kW
text: 'A kettle of {{ P }} heats {{ m }} of water, with c = {{ c }}, from {{ T1 }} to {{ T2 }}.'
steps:
  - Heat: Q = m * c * (T2 - T1)
  - Time: t = Q / P
ask:
  Q: { unit: 'kJ' }
  t: { unit: 'min' }
