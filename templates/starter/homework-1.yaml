# yaml-language-server: $schema=schemas/assignment.schema.json
title: Homework 1
course: Hydraulic Machines
instructions: Show your working, and write each answer in its box.

# due: 2027-02-12 17:00
# time-zone: Europe/Berlin
# paper: Letter

banks: [problems]       # your own problems; 'pumpquiz list' shows the built-in ones
problems:
  - pelton-power
  - pump-min-speed
  - pumps-in-series
  - sump-pump

# To take answers in the browser, with 'pumpquiz serve':
# hand-in:
#   server: https://quiz.example.edu
#   attempts: 2
