# yaml-language-server: $schema=schemas/assignment.schema.json
title: Cavitation
course: Hydraulic Machines
problems:
  - pump-npsh
  - pump-max-suction-lift
  - one-of: [pump-npsh-check, pump-thoma-check]
    marks: 6
  - turbine-setting
  - { tag: cavitation, numeric: false, marks: 2 }
