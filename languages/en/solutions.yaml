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
