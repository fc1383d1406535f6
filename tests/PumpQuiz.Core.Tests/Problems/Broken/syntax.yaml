given:
  a: 1 to 5 m
#            ^ a range needs a step
  b: 5 to 1 m step 1
#    ^ from low to high
  c: 1,5 m
#     ^ Use a decimal point
  d: [1 m, 2 s]
#          ^ not the same kind of quantity
  H: 3 m
text: A statement.
steps:
  - Bracket: v = (H + H
#                ^ never closed
  - Implied: w = 2 H
#                  ^ write * between
  - Grams: x = 2 g * H
#                ^ could be a unit or the name g
  - No equation: H * 2
#                     ^ needs '='
  - Short: y = H +
#                 ^ stops short
  - Twice: z^2 + z = 4
#          ^ needs bounds
  - Nothing new: H = 3 m
#                  ^ no new name
ask:
  H: { unit: m }
# ^ is a given
