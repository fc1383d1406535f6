# yaml-language-server: $schema=schemas/assignment.schema.json
title: Centrifugal pumps
course: Hydraulic Machines
problems:
  - pump-manometric-head
  - pump-work-per-weight
  - one-of: [pump-discharge, pump-outlet-vane-angle]
    marks: 6
  - pump-efficiencies
  - pump-min-speed
  - pump-vane-shapes
