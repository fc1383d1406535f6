# yaml-language-server: $schema=schemas/assignment.schema.json
title: Pelton wheels
course: Hydraulic Machines
problems:
  - pelton-net-head
  - pelton-power
  - one-of: [pelton-bucket-friction, pelton-efficiencies]
    marks: 6
  - pelton-design
  - tag: pelton                                     # two concept questions from the bank
    numeric: false
    count: 2
    marks: 2
