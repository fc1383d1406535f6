title: Horsepower to feed a pressure tank
tags: [pumps, centrifugal, heads, power, us-units]
level: 2
units: US
given:
  d: [4, 5, 6, 8, 10 in]
  speed: 5 to 9 ft/s step 0.5
  Q: { formula: speed * area(d), unit: gpm, step: 10 }
  L: 400 to 1200 ft step 50
  f: 0.017 to 0.025 step 0.001
  K: 4 to 10 step 0.5
  Hs: 30 to 110 ft step 5
  p: 20 to 60 psi step 1
  eta_o: 68 to 82 % step 1
text: |
  A pump sends {{ Q }} of water from an open reservoir to a closed tank, in which the water stands {{ Hs }} higher under
  air at {{ p }} gauge. The pipe is {{ L }} long and {{ d }} in bore, with a Darcy friction factor of {{ f }} (the loss
  is $fL/d$ velocity heads). The entry, fittings and exit together lose {{ K }} velocity heads. The pump's overall
  efficiency is {{ eta_o }}. One ft³/s is 448.8 US gallons a minute (gpm), and 1 hp is 550 ft lbf/s.
steps:
  - Velocity in the pipe: V = Q / area(d)
  - Head lost: hL = (f * L / d + K) * velocity_head(V)
  - Pressure head in the tank: hp = pressure_head(p)
    note: A square foot is 144 square inches. The reservoir is at zero gauge pressure.
  - Manometric head: Hm = Hs + hp + hL
  - Shaft power: P = water_power(Q, Hm) / eta_o
ask:
  V: { unit: ft/s, marks: 1 }
  Hm: { unit: ft, marks: 3, prompt: the head that the pump must supply }
  P: { unit: hp, marks: 2, prompt: the power needed at the shaft }
hints:
  - Change gallons a minute, inches and psi to feet, seconds and pounds before you start.
mistakes:
  - with: hp = pressure_head(p) / 144
    say: The pressure is in pounds per square inch. Multiply by 144 for pounds per square foot.
  - with: Hm = Hs + hL
    say: The pump must also overcome the pressure of the air in the tank.
examples:
  - given: { Q: 600 gpm, d: 6 in, L: 800 ft, f: 0.02, K: 6, Hs: 60 ft, p: 40 psi, eta_o: 75 % }
    answers: { V: 6.808295 ft/s, Hm: 179.5583 ft, P: 36.35025 hp }
