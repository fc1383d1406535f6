title: Base load and peak load
tags: [hydropower, base-load, peak-load, concept]
level: 1
text: |
  The demand on a grid never falls below a certain base load, and rises to a peak for a few hours each evening.
ask:
  peak:
    prompt: Which plant is best suited to carrying the peak?
    options:
      - text: A hydroelectric plant with a reservoir
        right: true
        why: It starts in minutes, and can save its water for the hours when that is worth most.
      - text: A run-of-river plant with no pond
        why: Water that it does not use at once is spilled, so it should run all the time, on base load.
      - text: A large nuclear station
        why: Its cost is nearly all fixed, so it is run steadily at full output.
      - text: A tidal plant with a single basin
        why: Its hours follow the tides, and often miss the evening.
  signs:
    prompt: Compared with a base-load plant of the same capacity, what does a peak-load plant have?
    marks: 2
    multiple: true
    options:
      - text: A lower capacity factor
        right: true
        why: It stands idle or lightly loaded for most of the day.
      - text: More starts and stops in a year
        right: true
        why: It follows the daily rise and fall of demand.
      - text: A greater yearly output of energy
        why: The same capacity runs for fewer hours.
      - text: A smaller greatest output
        why: The capacities are the same. They differ in how long they are used.
hints:
  - Which plant can choose when to use its energy?
