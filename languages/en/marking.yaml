# What the marker says of an answer. {part} is a label such as 6a.
remark:
  read_as: Read as {answer}.
  correct: Correct.
  wrong: Not correct.
  blank: No answer was given.
  carried: This differs from the key, but follows from your answer for {part}.
  same_slip: This differs from the key only through the slip that you made in {part}, which is counted once.
  efficiency_over_100: An efficiency cannot be over 100 %, which is a sign to check your working.
  negative: This quantity cannot be negative, which is a sign to check your working.

# Why an answer may be wrong. {slip} and {other} are whole clauses from the list under 'slip', with the step added if there is one.
cause:
  one: This is what you would get if you {slip}.
  two: This is what you would get if you {slip}, or if you {other}.
  named: 'You may have made a common mistake that gives this answer. If so: {advice}'
  other: You would also get this answer if you {slip}.
  other_named: 'Another common mistake gives this answer too. If you made that one: {advice}'
  in_labelled_step: '{slip} in the step “{step}”, which finds {symbol}'
  in_asked_step: '{slip} when finding {symbol}'
  in_equation: '{slip} in the step {equation}'
  symbol_is_given: Here {symbol} is the given {value}.
  symbol_is_looked_up: Here {symbol} is a value that you look up.
  symbol_is_from_step: Here {symbol} comes from the step “{step}”.
  symbol_is_from_equation: Here {symbol} comes from {equation}.
  not_whole: 'A count is a whole number: round it as the question says.'
  too_few_figures: Give at least {figures} significant figures.
  wrong_kind: This is {typed}, and the question asks for {asked}.
  wrong_currency: This is in {typed}, and the question asks for {asked}.
  gauge_for_absolute: This is a gauge pressure, and the question asks for an absolute one.
  absolute_for_gauge: This is an absolute pressure, and the question asks for a gauge one.

# Each clause follows the "if you" of the causes above.
slip:
  a_term: a term
  left_out: left out {term}
  left_out_number: left out the {number}
  in_place_of: used {wrong} in place of {right}
  exchanged: exchanged {one} and {other}
  added: added {term} instead of subtracting it
  subtracted: subtracted {term} instead of adding it
  subtracted_backwards: subtracted the wrong way round
  lost_minus: lost a minus sign
  multiplied: multiplied by {term} instead of dividing
  divided: divided by {term} instead of multiplying
  extra_factor: also multiplied by {symbol}
  extra_divisor: also divided by {symbol}
  upside_down: had a ratio upside down
  ratio_upside_down: had the ratio of {above} to {below} upside down
  square: left out the square of {term}
  power: left out the power of {term}
  wrong_power: raised {term} to the power {wrong} instead of {right}
  square_root: left out the square root
  cube_root: left out the cube root
  function: used {wrong} for {right}
  radians: had the calculator set to radians
  rpm_for_radians: confused rpm with rad/s
  fanning: used 4{symbol} in place of {symbol} (as if it were a Fanning friction factor)
  percentage: used {symbol} as a percentage instead of a fraction
  not_converted: used {symbol} in {printed} instead of {needed}
  not_in_unit: did not have {symbol} in {needed}
  left_in_unit: left {symbols} in {printed}
  prefix: were out by a factor of {factor} in converting {symbol} from {printed}
  diameter_taken_as_radius: took the diameter {symbol} for a radius
  radius_taken_as_diameter: took the radius {symbol} for a diameter
  diameter_used_for_radius: used the diameter for the radius {symbol}
  radius_used_for_diameter: used the radius for the diameter {symbol}
  rounded_up: rounded up
  rounded_down: rounded down
  rounded_early: rounded {symbol} to two figures
  rounded_throughout: kept only two figures in each step
  answer_rounded: rounded the answer to two figures
  answer_sign: gave the answer the wrong sign
  answer_prefix: were out by a factor of {factor} through a wrong prefix or decimal point
  answer_unit: worked the answer out in {meant} and gave that number as {typed}
  answer_unit_dropped: worked the answer out in {meant} and gave that number with no unit
  answer_fraction: gave a plain fraction as if it were in {typed}
  answer_radius: gave the radius instead of the diameter
  answer_diameter: gave the diameter instead of the radius
  answer_gauge: gave the gauge pressure instead of the absolute one
  answer_absolute: gave the absolute pressure instead of the gauge one
  answer_angular: gave the angular frequency in rad/s as if it were in Hz

# For {typed} and {asked} in cause.wrong_kind.
kind_of_quantity:
  length: a length
  area: an area
  volume: a volume
  time: a time
  mass: a mass
  velocity: a velocity
  acceleration: an acceleration
  volume_flow: a volume flow
  mass_flow: a mass flow
  density: a density
  force: a force
  pressure: a pressure
  energy: a torque or energy
  power: a power
  angle: an angle
  rotational_speed: a rotational speed
  temperature: a temperature
  frequency: a frequency
  amount: an amount of substance
  money: a sum of money
  plain: a plain number
  other: a quantity in {unit}
