# key: eta = 60.7903 %
title: Carnot efficiency
given:
  Th: 500 °C
  Tc: 30 °C
text: 'An engine works between {{ Th }} and {{ Tc }}.'
steps:
  - Efficiency: eta = 1 - Tc / Th
ask:
  eta: { unit: '%' }
