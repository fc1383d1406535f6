# yaml-language-server: $schema=schemas/assignment.schema.json
title: Pumps in their systems
course: Hydraulic Machines
problems:
  - pump-best-efficiency
  - pump-operating-point
  - one-of: [pumps-operating-series, pumps-operating-parallel]
    marks: 6
  - multistage-head-power
  - pump-operating-point-moves
