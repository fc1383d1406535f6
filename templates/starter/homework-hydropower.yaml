# yaml-language-server: $schema=schemas/assignment.schema.json
title: Hydropower plant
course: Hydraulic Machines
problems:
  - hydro-power
  - hydro-plant-factors
  - hydro-load-curve
  - hydro-pumped-storage
  - { tag: hydropower, numeric: false, count: 2, marks: 2 }
