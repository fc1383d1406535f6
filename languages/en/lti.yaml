quiz:
  keep-figures: Keep at least {figures} significant figures as you work.
  tolerance: 'Tolerance: ±{tolerance}.'
  only-this-part: 'Here, answer only this part, with the numbers above:'
  plain-number: Type a plain number.
  in-unit: Give your answer in {unit}, and type the number alone.
  in-scaled-unit: 'Give your answer in units of {unit}: multiply it by {factor}, and type the number alone.'
launch:
  opening: Opening the activity
  continue: Continue
  refused: This activity cannot be opened
  code: 'If you ask for help, give this word: {code}'
  open-again: Go back to your course and open the activity again. If that does not help, tell your lecturer.
  tell-lecturer: Your learning platform and PumpQuiz are not set up to work together. Tell your lecturer, who can ask the administrator.
  cookies: Your browser did not keep a cookie that is needed. Open the activity again from your course. If this page comes back, allow cookies for this site or use another browser.
  no-role: Your role in this course does not allow this. If you are a student here, ask your lecturer to check your enrolment.
  not-ready: Your lecturer has to open this activity once before students can. Tell them, and try again later.
  unsure: Your lecturer has to confirm who you are on the class list. Tell them, and then open the activity again.
  no-sheet: You have not been given this assignment. Ask your lecturer to check the class list.
  new-window-title: Open this in a new window
  new-window-why: Your browser does not let PumpQuiz sign you in inside this page.
  new-window: Open the activity
