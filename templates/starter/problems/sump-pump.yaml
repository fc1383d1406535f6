# yaml-language-server: $schema=../schemas/problem.schema.json
# A problem of your own. Its id is the file's name. After an edit, run: pumpquiz check problems
title: Emptying a flooded basement
tags: [pumps, power]
level: 1
given:
  volume: 40 to 240 m3 step 2
  t: 90 to 300 min step 5
  H: 5 to 16 m step 0.1
  eta: 52 to 74 % step 1
text: |
  A pump must clear {{ volume }} of water from a flooded basement in {{ t }}. It works against a steady total head
  of {{ H }}, with an overall efficiency of {{ eta }}.
steps:
  - Discharge: Q = volume / t
  - Power given to the water: Pw = rho * g * Q * H
    unit: kW
  - Shaft power: eta = Pw / P
ask:
  Q: { unit: L/s, marks: 1, prompt: the discharge }
  P: { unit: kW, marks: 2, prompt: the power needed at the pump's shaft }
mistakes:
  - with: P = eta * Pw
    say: The shaft supplies more power than the water receives, so divide by the efficiency.
examples:
  - given: { volume: 72 m3, t: 120 min, H: 10 m, eta: 60 % }
    answers: { Q: 10.0000 L/s, P: 1.63500 kW }
