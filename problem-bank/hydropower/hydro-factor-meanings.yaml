title: What the plant factors say
tags: [hydropower, plant-factors, concept]
level: 2
text: |
  A station's installed capacity is doubled by adding machines. The load that it serves, hour by hour, stays exactly as it
  was.
ask:
  halved:
    prompt: Which of these quantities are halved?
    marks: 2
    multiple: true
    options:
      - text: The capacity factor
        right: true
        why: It is the average load over the installed capacity.
      - text: The utilisation factor, taken on power
        right: true
        why: It is the peak load over the installed capacity.
      - text: The load factor
        why: It is the average load over the peak load, and so describes the demand alone.
      - text: The area under the daily load curve
        why: That is the energy supplied in a day, which has not changed.
      - text: The reserve of capacity above the peak load
        why: The reserve grows, by the whole of the added capacity.
hints:
  - Write each factor as a ratio, and see which have the capacity below the line.
