title: What iso-efficiency curves show
tags: [pumps, concept, characteristic-curves, efficiency]
level: 2
text: A maker tests a pump at several speeds, and draws its iso-efficiency curves on a chart of head against discharge.
ask:
  drawing:
    prompt: Put the steps of drawing one such curve in order.
    order:
      - { text: 'Measure head, discharge and shaft power at each speed', why: Everything comes from these readings. }
      - { text: Plot efficiency against discharge for each speed, why: Each speed gives a curve with one peak. }
      - { text: Read off the discharges at which the chosen efficiency occurs, why: A level line cuts each curve on both sides of its peak. }
      - { text: Mark those discharges on the head curves of the same speeds, why: This places the points on the chart. }
      - { text: Join the marks with a smooth line, why: The line is a contour of the hill of efficiency. }
  reading:
    prompt: Which statements about the chart are true?
    multiple: true
    options:
      - { text: The efficiency is highest inside the innermost loop, right: true, why: The loops are contours round the top of a hill. }
      - { text: One head curve can cross the same loop twice, right: true, why: An efficiency below the peak occurs at a low and at a high discharge. }
      - { text: Loops of different efficiency cross at the design point, why: 'A point has only one efficiency, so contours never cross.' }
      - { text: The shaft power is the same all round a loop, why: 'The efficiency is the same, but $QH$ is not.' }
