grading:
  overridden: 'Your lecturer set this mark: {reason}'
  void: 'This part is void, and does not count: {reason}'
  void-for-all: 'This part is void, and all who handed in get its marks: {reason}'
  waiting: This part will be marked once your lecturer has checked how your handwriting was read.
  rekeyed: Your lecturer corrected the key, so this part went from {was} to {now}.
  held: This part keeps the mark that it was first given.
  nothing-received: No answers of yours were received.
  late-work: Your work was {lateness}.
  late: late by {time}
  late-at-cost: late by {time}, which costs {marks}
  days:
    one: '{count} day'
    other: '{count} days'
