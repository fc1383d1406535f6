 tilte: A title
#^ 'tilte' is not a key of a problem … Did you mean 'title'?
 given:
   head: 30 to 40 m step 1
   Q: 20 to 40 Lps/ step 1
#              ^ is not a unit
   P: 4 KW
#       ^ Did you mean 'kW'?
 text: |
   A first line.
   The head is {{ haed }}.
#                 ^ Did you mean 'head'?
 steps:
   - Velocity: V = sqrt(2 * g * heed)
#                               ^ more than one new name … Did you mean 'head' for 'heed'?
   - Root: W = sqr(head)
#              ^ Did you mean 'sqrt'?
   - Double: twice = 2 * head
 ask:
   twise: { unit: m }
#  ^ Did you mean 'twice'?
   twice: { unit: m, mark: 2 }
#                    ^ Did you mean 'marks'?
