# yaml-language-server: $schema=schemas/assignment.schema.json
title: Reaction turbines
course: Hydraulic Machines
problems:
  - francis-runner
  - kaplan-runner-size
  - turbine-draft-tube
  - turbine-specific-speed
  - turbine-impulse-or-reaction
