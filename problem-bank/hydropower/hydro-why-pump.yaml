title: Why pumped storage pays
tags: [hydropower, pumped-storage, concept]
level: 2
text: |
  A pumped-storage plant has no natural inflow. It returns about three quarters of the electrical energy that it takes
  from the grid.
ask:
  reasons:
    prompt: Why is it still worth building?
    marks: 2
    multiple: true
    options:
      - text: It takes energy when that is cheap and returns it when it is dear.
        right: true
        why: The difference in price can outweigh the quarter that is lost.
      - text: It lets base-load stations run at a steadier output.
        right: true
        why: Pumping fills the night's trough and generating trims the day's peak.
      - text: It can take up load within minutes when another station fails.
        right: true
        why: Water turbines need no warming up.
      - text: It adds to the net energy that the grid has over a year.
        why: It is a net consumer. It moves energy in time and makes none.
      - text: Its turbines work under a greater head than its pumps.
        why: Friction adds to the pumps' head and takes from the turbines'.
      - text: It needs a large river to keep it supplied.
        why: The same water goes up and down. Only evaporation and seepage need making good.
hints:
  - A unit of energy is not worth the same at every hour.
