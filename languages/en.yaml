# Every word that PumpQuiz shows a student. To add a language, copy this file and translate the text after each colon.
# Keep the names in {braces}, in any order. Text that starts with a brace, or holds ': ', needs quotes.
language:
  code: en

date:
  long: '{weekday} {day} {month} {year}, {time}'
  weekdays: Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday
  months: January, February, March, April, May, June, July, August, September, October, November, December

list:
  and: '{others} and {last}'
  or: '{others} or {last}'

marks:
  one: '{count} mark'
  other: '{count} marks'

verdict:
  correct: Correct
  carried: Follows through
  wrong: Not correct
  unreadable: Cannot be read
  blank: Not answered

sheet:
  due: Due {due}
  hand_in: To hand in, scan the large square, or go to {server} and enter {code}. The link is yours alone.
  own_numbers: The numbers on this sheet are your own.
  tolerance: An answer within {tolerance} of the exact value is right, unless its part says otherwise.
  figures_point: Keep at least {figures} significant figures as you work, and write a decimal point, as in 12.5.
  figures_comma: Keep at least {figures} significant figures as you work, and write a decimal comma, as in 12,5.
  bare_number: A bare number is read in the unit beside its box.
  marks: Marks are in square brackets.

statement:
  take: Take {values}.
  looked_up: This solution uses {values}.

part:
  find: Find {what}.
  # What to find, where the author gave only the name of a step.
  named_step: the {name}
  whole_number: Give a whole number.
  choose_one: Choose one.
  choose_all: Choose all that apply.
  ordering: Give all the letters, in order.
  matching: Give a letter for each number, in order.
  figures: Give at least {figures} significant figures.
  tolerance: 'Tolerance: ±{tolerance}.'
  degrees: degrees
  # What a screen reader says on entering a box of the form.
  field: '{label}. {question}'
  field_with_unit: '{label}. {question} Unit: {unit}.'

solution:
  title: Worked solution
  working: Working
  answer: 'Answer:'
  right: right
  wrong: wrong
  not_used: not used

feedback:
  title: Feedback
  total: '{awarded} of {marks}'
  total_so_far: '{awarded} of {marks} so far'
  typed: You typed “{typed}”.
  typed_and_read: You typed “{typed}”, which was read as {reading}.
  written: Your writing was read as “{typed}”.
  written_and_read: Your writing was read as “{typed}”, which is {reading}.
  written_blank: No answer was found in the box.
  crop: Your answer to {label}, as it was scanned
  key: The answer is {key}.
  waiting: Waiting for review
  waiting_remark: A person has yet to read this answer. It has no mark until then.

page:
  number: Page {page} of {pages}
  qr_code: QR code for {address}
  figure: Figure
  table: Table

# Formulas, as a screen reader says them.
spoken:
  fraction: '{top} over {bottom}'
  long_fraction: the fraction {top}, over {bottom}, end of fraction,
  square_root: the square root of {value}, end of root,
  root: the root of degree {degree} of {value}, end of root,
  squared: squared
  cubed: cubed
  power: to the power {power}
  long_power: to the power {power}, end of power,
  subscript: sub {name}
  equals: equals
  unequal: is not equal to
  about: is about
  less: is less than
  greater: is greater than
  at_most: is at most
  at_least: is at least
  so: so
  plus: plus
  minus: minus
  plus_or_minus: plus or minus
  times: times
  divided_by: divided by
  per: per
  open: open bracket
  close: close bracket

# Why an answer cannot be read, and the words that an answer may hold. English words are understood in every language.
reading:
  too-long: An answer can be at most {most} characters long.
  no-number: There is no number in this answer.
  bad-number: The number cannot be read. Write it as in {plain} or {small}.
  out-of-range: The number is too large or too small, or divides by zero.
  choice-of-values: Give one value, not a choice of values or a range.
  not-worked-out: Give one worked-out value, not a list, a range or a sum.
  unknown-unit: "'{unit}' is not a unit that is known here."
  unclear-brackets: It is not clear what '{aside}' does to the value. Give one number and its unit.
  one-letter: Give one letter from A to {last}.
  some-letters: Give the letters that apply, from A to {last}, separated by commas.
  letters-in-order: Give each of the letters A to {last} once, in order.
  letter-for-each: Give {count} letters from A to {last}, one for each numbered item, in order.

  # The rest are lists with commas, of any length.
  blank: n/a
  numbers: >-
    zero=0, nought=0, one=1, two=2, three=3, four=4, five=5, six=6, seven=7, eight=8, nine=9, ten=10, eleven=11, twelve=12,
    thirteen=13, fourteen=14, fifteen=15, sixteen=16, seventeen=17, eighteen=18, nineteen=19, twenty=20, thirty=30, forty=40,
    fifty=50, sixty=60, seventy=70, eighty=80, ninety=90
  multipliers: >-
    dozen=12, hundred=100, hundreds=100, thousand=1e3, thousands=1e3, lakh=1e5, lakhs=1e5, million=1e6, millions=1e6, crore=1e7,
    crores=1e7, billion=1e9, billions=1e9
  denominators: half=2, halves=2, third=3, thirds=3, quarter=4, quarters=4, fifth=5, fifths=5, eighth=8, eighths=8, tenth=10, tenths=10
  article: a, an
  point: point
  minus: minus, negative
  and: and
  or: or
  # As in '19.4 to 1', '4 million of m3' and '230 (in kPa)'.
  to: to
  of: of
  in: in
  # As in 'about 187', 'the power is 187' and 'V = 20 m/s so F = 10 kN'.
  about: about, approx, approximately, around, roughly, ca, ans, answer, at least, nearly
  is: is, are, equals
  so: so, then, hence, thus, therefore, giving, with, where, using, taking, for, at, if, but, since, because
  # As in '187 (3 s.f.)'.
  figures: s.f, sf, sig, significant, figures, digits, d.p, dp, decimal, decimals
  # Other words that change a value, so that a remark which holds one is never passed over.
  arithmetic: plus, times, over, divided, multiplied, squared, cubed, root, sqrt, double, twice, neg, kilo, mega, milli, micro
  # Directions that count as positive, a slash, and their opposites.
  directions:
    across: to the right, right, rightward, rightwards, east / to the left, left, leftward, leftwards, west
    up: up, upward, upwards, above, north / down, downward, downwards, below, south
    along: >-
      forward, forwards, downstream, along, in the direction, in the same direction, in the positive /
      backward, backwards, upstream, against, opposite, opposing, in the opposite direction, in the negative
    turning: anticlockwise, anti-clockwise, counterclockwise, counter-clockwise, ccw / clockwise, cw
    through: into, inward, inwards / out of, outward, outwards
    pressure: absolute, above atmospheric / vacuum, below atmospheric
    stress: tension, tensile, in tension / compression, compressive, in compression
  # Directions that have no sign.
  sideways: acting, on the, to the, from, toward, towards, away, horizontal, horizontally, vertical, vertically, normal, perpendicular, at right angles, right angles
  # The word by which a statement says which direction counts as positive.
  positive: positive
  # In the answer to a choice: words between letters, words that say nothing, and words that deny.
  between-letters: then, option, options, answer, letter
  filler: a, an, the, it, its, is, are, be, will, would, do, does, there, of, to, in, at, only, occur, occurs, happens, expected, type, they
  denial: no, not, never, free, without, cannot, can't, won't, isn't, doesn't, don't, aren't
  'yes': yes, y, true
  'no': no, n, false

# The worked solution.
working:
  alone: 'In terms of {unknown} alone:'
  alone-in-unit: 'In terms of {unknown} alone, in {unit}:'
  collecting: 'Collecting terms:'
  collecting-in-unit: 'Collecting terms, with {unknown} in {unit}:'
  solving: 'Solving for {unknown}:'
  quadratic: 'One root, {other}, lies outside the range from {low} to {high}. The other is:'
  together: For each trial value of {unknown}, the other equations are solved for {others}.
  trial: 'Try {trial}: the left side is {left} and the right side {right}.'
  trial-giving: 'Try {trial}. Then {values}, so the left side is {left} and the right side {right}.'
  closing-in: 'Closing in on the one root between {low} and {high} gives:'
  holds-with: This formula holds with {units}.
  in-unit: '{symbol} in {unit}'
  # Words inside formulas.
  if: if {condition}
  otherwise: otherwise
  both: '{first} and {second}'
  either: '{first} or {second}'
  at: at {value}
  at-greatest: at greatest {value}
  round: round
  mean: mean

# Labels in figures, and their descriptions for a reader who cannot see them.
figure:
  not-to-scale: Not to scale
  marked: 'Marked: {list}.'
  values: 'Values: {list}.'
  labels: 'Labels: {list}.'
  mark:
    suction-lift: suction lift {value}
    suction-head: suction head {value}
    suction-acceleration: acceleration head in suction {value}
    suction-friction: friction head in suction {value}
    suction-gauge: suction gauge {value}
    delivery-head: delivery head {value}
    delivery-acceleration: acceleration head in delivery {value}
    delivery-friction: friction head in delivery {value}
    delivery-gauge: delivery gauge {value}
    static-head: static head {value}
    gauge-rise: height between the gauges {value}
    atmosphere: atmospheric head {value}
    stroke: stroke {value}
    jet-velocity: jet velocity {value}
    jet-diameter: jet diameter {value}
    target-speed: speed of the target {value}
    plate-angle: angle between jet and plate {value}
    inlet-angle: inlet angle {value}
    deflection: deflection {value}
    outlet-angle: outlet angle {value}
    normal-force: normal force {value}
    force-x: force along x {value}
    force-y: force along y {value}
  indicator:
    description: "Indicator diagram of a reciprocating pump: the head in the cylinder against the piston's travel."
    acceleration: Acceleration tilts the line of a stroke about its middle.
    friction: Friction adds a parabola that is greatest at mid-stroke.
    head: Head in the cylinder
    stroke: Stroke
    atmosphere: Atmosphere
    absolute-zero: Absolute zero
    suction: Suction
    delivery: Delivery
  installation:
    from-pipe: A pump takes water from its suction pipe.
    sump-above: A pump draws from a sump whose surface is above it.
    sump-below: A pump draws from a sump whose surface is below it.
    to-tank: It delivers to a tank above it.
    sump: 'Sump: {list}.'
    suction-pipe: 'Suction pipe: {list}.'
    pump: 'Pump: {list}.'
    delivery-pipe: 'Delivery pipe: {list}.'
  jet:
    fixed-plate: A jet from a nozzle strikes a fixed flat plate at right angles.
    moving-plate: A jet from a nozzle strikes a moving flat plate at right angles.
    fixed-inclined-plate: A jet from a nozzle strikes a fixed inclined flat plate.
    moving-inclined-plate: A jet from a nozzle strikes a moving inclined flat plate.
    fixed-cup: A jet from a nozzle strikes a fixed symmetrical curved vane at its centre.
    moving-cup: A jet from a nozzle strikes a moving symmetrical curved vane at its centre.
    fixed-vane: A jet from a nozzle strikes a fixed curved vane along the tangent at one tip.
    moving-vane: A jet from a nozzle strikes a moving curved vane along the tangent at one tip.
  triangles:
    pump: Velocity diagram of a pump impeller.
    turbine: Velocity diagram of a turbine runner.
    pelton: Velocity diagram of a Pelton bucket.
    vane: Velocity diagram of a moving vane that a jet strikes at its tip.
    inlet: Inlet
    outlet: Outlet
    at-inlet: At inlet, the blade speed {blade} and the relative velocity {relative} add up to the absolute velocity {absolute}.
    at-outlet: At outlet, the blade speed {blade} and the relative velocity {relative} add up to the absolute velocity {absolute}.
    in-line: All three lie in one line.
    no-whirl: It has no whirl.
    components: Its components are the whirl {whirl} and the flow velocity {flow}.
    vane-angle: The vane angle is {angle}.
  plot:
    plot: Plot of {y} against {x}.
    sketch: Sketch of {y} against {x}.
    curve: Curve
    steps: Steps
    contour: Contour
    bars: Bars
    mark: Marked point
    points: Points
    labelled: '{series} “{label}”'
    on-right: '{series}, on the right axis'
    level: '{level} from {from} to {to}'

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
  other_row: took point {row} of the table for the best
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
  sine_and_cosine: exchanged the sine and the cosine of {symbol}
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
  answer_digits: exchanged two digits in copying a number
  answer_doubled: had a factor of 2 too many above the line, or too few below it
  answer_halved: had a factor of 2 too few above the line, or too many below it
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

grading:
  overridden: 'Your lecturer set this mark: {reason}'
  void: 'This part is void, and does not count: {reason}'
  void-for-all: 'This part is void, and all who handed in get its marks: {reason}'
  waiting: This part will be marked once your lecturer has checked how your handwriting was read.
  rekeyed: Your lecturer corrected the key, so this part went from {was} to {now}.
  held: This part keeps the mark that it was first given.
  nothing-received: No answers of yours were received.
  late-work: Your work was {lateness}.
  late: late by {time}
  late-at-cost: late by {time}, which costs {marks}
  days:
    one: '{count} day'
    other: '{count} days'

# The web pages that students use.
web:
  site:
    skip: Skip to the content
    links: Site
    practice: Practice
    hand-in: Hand in
    lecturer: Lecturer

  trouble:
    link: This link does not open anything
    link-advice: Check that you copied all of it. If your lecturer has replaced your link, only the new one works.
    page: There is no such page
    page-advice: It may have been mistyped, or withdrawn by the lecturer.
    large: That is too large
    large-advice: A form can hold {form} KB, and an upload {upload} MB.
    forbidden: This is not open to you
    forbidden-advice: Your account may not do this. Ask whoever runs the course.
    expired: The form has expired
    expired-advice: Nothing was saved. Copy what you typed, reload the page and try again. Cookies must be allowed.
    database: The server cannot reach its database
    database-advice: Go back and try again in a moment. Work is handed in only once you see a receipt.
    fault: Something went wrong
    fault-advice: 'Go back and try again. If it happens again, tell whoever runs this server: its log says why.'
    practise: Practise
    enter-code: Enter a code

  code:
    title: Hand in your homework
    lead: Scan the QR code on your sheet, open your personal link, or type the code that is printed beside it.
    code: Your code
    id: Your student id
    id-why: As your sheet prints it. Many wrong codes have come from your network, so both are needed for a while.
    open: Open my homework
    needs-id: Give your student id as well.
    too-many: This id has had too many wrong codes. Scan your sheet’s QR code, or try again in {minutes} minutes.
    wrong: That does not open anything. A code has ten letters and digits; if yours was replaced, only the new one works.

  answer:
    within: within {tolerance}
    read-as: Read as {answer}
    wrong-kind: Read as {answer}, which is not the kind of quantity that is asked for.
    how: >-
      A bare number is taken in the unit beside the box, and any other unit of the right kind is converted.
      Keep {figures} significant figures or more in your working.
    comma: Write decimals with a comma.
    waiting: Waiting to be read
    waiting-why: Your sheet has arrived. A person has yet to read your handwriting here, so this part has no mark yet.
    solution: Worked solution

  practice:
    lead: Fresh numbers every time. Each answer is checked at once, and a wrong one is traced to its likely slip.
    own-topic: Your course
    start: Start here
    none: The lecturer has withheld every problem for now.
    topics: Topics
    search: Search the problems
    search-by: Search by title or tag
    solved-in: Solved in {topic}
    kept-here: Your progress is kept in this browser only.
    forget: Forget it
    concept: Concept
    level: Level {level}
    used-up: Every version of this problem is set as homework, so none is left to practise until hand-in closes.
    redrawn: The earlier numbers can no longer be practised, so here are fresh ones.
    homework: This problem is set as homework, so its steps and worked solution are hidden until hand-in closes. You can still check your answers.
    problem: Problem
    check: Check my answers
    hint: Hint
    hints: Hints
    hint-count: '{shown} of {all}'
    next-hint: Next hint
    show-solution: Show the worked solution
    another: Another like this
    nothing: There is no answer to mark yet.
    again: Have another go.
    so-far: '{right} of {all} parts correct so far.'
    helped: All correct. Now try one without the working.
    solved: All correct. Well done.

  work:
    sheet: Sheet (PDF)
    feedback: Feedback (PDF)
    solution: Solution (PDF)
    home: All your homework
    instructions: Instructions
    opens: This homework opens on {time}.
    trial: You are trying this as a student. Nothing that you hand in counts.
    save: Save draft
    hand-in: Hand in
    with-blanks: Hand in with blanks
    unsent: 'This browser still has answers that never reached the server:'
    use-unsent: Put them in the form
    discard-unsent: Discard them

  # In the names of downloads.
  file:
    sheet: sheet
    feedback: feedback
    solution: solution

  status:
    title: Where you stand
    due: Due
    no-deadline: No deadline
    extended: Extended for you
    section: For section {section}
    attempts: Attempts
    used: '{used} of {allowed} used'
    keep-latest: The latest one counts
    keep-first: The first one counts
    keep-best: The best one counts
    mark: Your mark
    waiting: So far. Some answers are waiting to be read.
    solutions: 'Solutions: {when}'
    handed-in: Handed in
    attempt: Attempt {attempt}, {time}
    receipt: receipt {receipt}
    uploaded: Your lecturer has entered answers of yours that came another way.
    draft-counts: Your draft of {time} was handed in for you.
    draft-left: Your draft of {time} was not handed in. It is kept, and your lecturer can see it.
    nothing-in: Nothing was handed in.
    late-open: The deadline has passed. You can still hand in once, and doing so now loses {percent}% of your marks.
    late-or-draft: Your draft counts in full. Late work would replace it, so your marks wait until you choose.
    keep-draft: Keep the draft as my hand-in
    near-counts: The deadline is near, and you have not handed in. If you do not, the last draft that reaches the server in time is handed in for you.
    near-lost: The deadline is near, and you have not handed in. A draft earns no marks, so press Hand in.
    near-again: The deadline is near. Changes since your last attempt count only if you hand in again.
    rekeyed: Your lecturer has corrected a key. Your mark for {parts} has changed from {before} to {after}.

  reveal:
    after-due: After the deadline
    after-last-attempt: After the last attempt
    at-once: On handing in
    from: From {time}
    never: Not shown online
    waiting: After {time}, since other students have until then

  closed:
    unreleased: this homework has not opened yet
    dropped: you are no longer on the class list
    attempts: you have no attempt left
    deadline: the deadline has passed
    solutions: the solutions are showing
    notice: 'Hand-in is closed: {reason}.'
    not-saved: 'Not saved: {reason}.'
    not-handed-in: 'These answers were not handed in: {reason}.'

  draft:
    as-you-type: A draft is saved as you type.
    saved: Draft saved. Not handed in yet.
    stale: 'Not saved: this attempt has been handed in. Reload the page.'

  refused:
    unreadable: 'Nothing was handed in, and no attempt was used: your answer to {parts} cannot be read.'
    empty: 'There is nothing to hand in yet: every answer is blank.'
    blanks: 'Not handed in yet: you have left {parts} blank.'
    elsewhere: 'Not handed in yet: you changed {parts} in another tab or on another device. Check the answers below, then hand in.'
    stale: These answers were not handed in, because this page was out of date. They are kept here for your next attempt.
    typed: 'You had typed:'

  receipt:
    title: Receipt
    heading: Your answers are handed in
    attempt: Attempt
    attempt-of: '{attempt} of {allowed}'
    received: Received
    see-marks: See your marks
    back: Back to your homework
    answers: What you handed in
    part: Part
    as-typed: As typed
    read-as: Read as
    blank: blank

  look:
    title: Second look
    lead: If you think that a part deserves more marks, say why. Your teachers see your answer and your comment, and reply here.
    part: Part
    choice: '{part}: {marks} of {all}'
    comment: Why should it earn more?
    ask: Ask for a second look
    asked: Waiting for a reply
    answered: Answered
    you-wrote: 'You wrote: {comment}'
    reply: 'Reply: {reply}'
    no-comment: Say why in a comment of at most {most} characters.
    not-open: That part cannot be sent for a second look. You may have asked already, or it may have full marks.

  home:
    dropped: You are no longer on the class list, so you cannot hand in. Your work is kept. If this is a mistake, tell your lecturer.
    extra-days:
      one: You have one extra day for every homework. The deadlines here include it.
      other: You have {count} extra days for every homework. The deadlines here include them.
    extra-attempts:
      one: You have one extra attempt at every homework.
      other: You have {count} extra attempts at every homework.
    to-do: To do
    nothing-due: Nothing is due.
    due: Due {time}
    not-started: Not started
    draft: Draft, not handed in
    late: Late
    done: Handed in or closed
    missed: Nothing handed in
    marks-later: 'Marks: {when}'
    not-counted: Not counted, as one of your lowest
    weighted: Weighted to {marks} in the total
    rekeyed: A corrected key changed this mark
    replied: Your second look has a reply
    total: Your total
    total-of:
      one: From the one homework whose marks you can see
      other: From the {count} homeworks whose marks you can see
    no-total: It appears with your first marks.
    next: Practise next
    lost:
      one: You lost one mark on {parts} of {homework}
      other: You lost {count} marks on {parts} of {homework}
    nothing-lost: When you lose marks, problems to practise appear here.
    all-problems: All practice problems
    private: This link is yours alone. Whoever has it can see your marks and hand in as you.

  # What the pages' scripts say.
  script:
    unreachable: The server cannot be reached. What you have typed is still on this page.
    refused: The server did not take that. Try again.
    saving: Saving…
    in-browser: Not on the server yet. Your answers are kept in this browser, and will be sent when it can be reached.
    on-page: Not on the server yet, and this browser cannot keep your answers. Leave this page open.
    not-handed-in: Not handed in, because no receipt came from the server. Press Hand in again when you are back online; it cannot count twice.
    minute-left: Less than a minute left
    minutes-left: '{minutes} min left'
    time-up: The deadline has passed
    scroll: Scroll sideways to see the whole table.
    ordering: Here, just choose them one after another. Choose one again to take it out.
    tried: tried
    helped: solved with help
    solved: solved
    start: Start here
    again: Try this again
    next: Try this next
    fresh: Keep it fresh

# The words that a student may type for each unit, with commas between. Symbols and English names are always read.
unit-words:
  per: per
  squared: squared
  cubed: cubed
  percent: percent, per cent
  gauge: gauge
  abs: absolute
  vacuum: vacuum
  of-water: of water
  of-mercury: of mercury
  head: head
  m: metre, metres
  km: kilometre, kilometres
  cm: centimetre, centimetres
  mm: millimetre, millimetres
  ft: foot, feet
  inch: inch, inches
  ha: hectare, hectares
  L: litre, litres
  gal: gallon, gallons
  s: second, seconds
  min: minute, minutes
  h: hour, hours
  day: day, days
  yr: year, years
  kg: kilogram, kilograms
  gram: gram, grams
  t: tonne, tonnes
  lb: pound, pounds
  mol: mole, moles
  N: newton, newtons
  kN: kilonewton, kilonewtons
  Pa: pascal, pascals
  kPa: kilopascal, kilopascals
  MPa: megapascal, megapascals
  bar: bars
  atm: atmosphere, atmospheres
  J: joule, joules
  kJ: kilojoule, kilojoules
  MJ: megajoule, megajoules
  W: watt, watts
  kW: kilowatt, kilowatts
  MW: megawatt, megawatts
  GW: gigawatt, gigawatts
  hp: horsepower
  PS: metric horsepower
  V: volt, volts
  A: ampere, amperes
  ohm: ohms
  Hz: hertz
  deg: degree, degrees
  rad: radian, radians
  rev: revolution, revolutions
  degC: degrees Celsius, degrees centigrade

quiz:
  keep-figures: Keep at least {figures} significant figures as you work.
  tolerance: 'Tolerance: ±{tolerance}.'
  only-this-part: 'Here, answer only this part, with the numbers above:'
  plain-number: Type a plain number.
  in-unit: Give your answer in {unit}, and type the number alone.
  in-scaled-unit: 'Give your answer in units of {unit}: multiply it by {factor}, and type the number alone.'
launch:
  opening: Opening the activity
  continue: Continue
  refused: This activity cannot be opened
  code: 'If you ask for help, give this word: {code}'
  open-again: Go back to your course and open the activity again. If that does not help, tell your lecturer.
  tell-lecturer: Your learning platform and PumpQuiz are not set up to work together. Tell your lecturer, who can ask the administrator.
  cookies: Your browser did not keep a cookie that is needed. Open the activity again from your course. If this page comes back, allow cookies for this site or use another browser.
  no-role: Your role in this course does not allow this. If you are a student here, ask your lecturer to check your enrolment.
  not-ready: Your lecturer has to open this activity once before students can. Tell them, and try again later.
  unsure: Your lecturer has to confirm who you are on the class list. Tell them, and then open the activity again.
  no-sheet: You have not been given this assignment. Ask your lecturer to check the class list.
  new-window-title: Open this in a new window
  new-window-why: Your browser does not let PumpQuiz sign you in inside this page.
  new-window: Open the activity
