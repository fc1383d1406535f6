# yaml-language-server: $schema=schemas/assignment.schema.json
title: Impact of jets
course: Hydraulic Machines
problems:
  - jet-fixed-inclined
  - jet-hinged-plate
  - one-of: [jet-moving-plate, jet-moving-curved]   # each student gets one, for the same marks
    marks: 6
  - jet-series-of-vanes
  - jet-one-vane-or-many
