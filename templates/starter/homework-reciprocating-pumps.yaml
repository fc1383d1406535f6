# yaml-language-server: $schema=schemas/assignment.schema.json
title: Reciprocating pumps
course: Hydraulic Machines
problems:
  - one-of: [recip-single-acting, recip-double-acting]
    marks: 6
  - recip-acceleration-head
  - recip-indicator-work
  - recip-air-vessel-flow
  - { tag: reciprocating, numeric: false, count: 2, marks: 2 }
