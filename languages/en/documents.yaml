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
