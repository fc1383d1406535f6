title: Every kind of choice
text: Think of a pump.
ask:
  one:
    prompt: Which part turns?
    options:
      - { text: Impeller, right: true, why: It is keyed to the shaft. }
      - { text: Casing }
  some:
    prompt: Which are valves?
    multiple: true
    options:
      - { text: Foot valve, right: true }
      - { text: Gate valve, right: true }
      - { text: Volute }
  start:
    prompt: Put the steps of starting in order.
    order: [Prime, Start, Open]
  pairs:
    prompt: Match each arrangement with what it adds up.
    match:
      - { item: Series, text: Head }
      - { item: Parallel, text: Discharge }
      - { text: Efficiency }
