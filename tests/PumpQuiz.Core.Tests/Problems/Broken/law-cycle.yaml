laws:
  loop(x): loop(x) + 1
  twice(x): x * x * x * x * x * x
text: A statement.
steps:
  - a = loop(1)
#       ^ nested deeper
  - b = twice(twice(twice(twice(twice(2)))))
#                   ^ limit of 400 terms
ask:
  a: {}
