given:
  H: 3 m
text: The answer is {{ y }}.
#                      ^ would give it away
steps:
  - y = 2 * H
  - z = 3 * H
ask:
  y: { unit: m, tolerance: 2 s }
#                          ^ cannot be the tolerance of a length
  z: { unit: m, marks: -1 }
#                      ^ 'marks' must be a number from 0 to 1000
  none:
# ^ has no right option
    options: [One, Two]
  both:
# ^ multiple: true
    options: [{ text: One, right: true }, { text: Two, right: true }]
mistakes:
  - with: y = 3 * h
#                 ^ Did you mean 'H'?
    say: Something.
examples:
  - given: { H: 3 kg }
#               ^ H is a length, and 3 kg is a mass
    answers: { y: 6 m }
