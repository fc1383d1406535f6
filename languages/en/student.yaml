# The web pages that students use.
web:
  site:
    skip: Skip to the content
    links: Site
    practice: Practice
    hand-in: Hand in
    lecturer: Lecturer

  trouble:
    link: This link does not open anything
    link-advice: Check that you copied all of it. If your lecturer has replaced your link, only the new one works.
    page: There is no such page
    page-advice: It may have been mistyped, or withdrawn by the lecturer.
    large: That is too large
    large-advice: A form can hold {form} KB, and an upload {upload} MB.
    forbidden: This is not open to you
    forbidden-advice: Your account may not do this. Ask whoever runs the course.
    expired: The form has expired
    expired-advice: Nothing was saved. Copy what you typed, reload the page and try again. Cookies must be allowed.
    database: The server cannot reach its database
    database-advice: Go back and try again in a moment. Work is handed in only once you see a receipt.
    fault: Something went wrong
    fault-advice: 'Go back and try again. If it happens again, tell whoever runs this server: its log says why.'
    practise: Practise
    enter-code: Enter a code

  code:
    title: Hand in your homework
    lead: Scan the QR code on your sheet, open your personal link, or type the code that is printed beside it.
    code: Your code
    id: Your student id
    id-why: As your sheet prints it. Many wrong codes have come from your network, so both are needed for a while.
    open: Open my homework
    needs-id: Give your student id as well.
    too-many: This id has had too many wrong codes. Scan your sheet’s QR code, or try again in {minutes} minutes.
    wrong: That does not open anything. A code has ten letters and digits; if yours was replaced, only the new one works.

  answer:
    within: within {tolerance}
    read-as: Read as {answer}
    wrong-kind: Read as {answer}, which is not the kind of quantity that is asked for.
    how: >-
      A bare number is taken in the unit beside the box, and any other unit of the right kind is converted.
      Keep {figures} significant figures or more in your working.
    comma: Write decimals with a comma.
    waiting: Waiting to be read
    waiting-why: Your sheet has arrived. A person has yet to read your handwriting here, so this part has no mark yet.
    solution: Worked solution

  practice:
    lead: Fresh numbers every time. Each answer is checked at once, and a wrong one is traced to its likely slip.
    own-topic: Your course
    start: Start here
    none: The lecturer has withheld every problem for now.
    topics: Topics
    search: Search the problems
    search-by: Search by title or tag
    solved-in: Solved in {topic}
    kept-here: Your progress is kept in this browser only.
    forget: Forget it
    concept: Concept
    level: Level {level}
    used-up: Every version of this problem is set as homework, so none is left to practise until hand-in closes.
    redrawn: The earlier numbers can no longer be practised, so here are fresh ones.
    homework: This problem is set as homework, so its steps and worked solution are hidden until hand-in closes. You can still check your answers.
    problem: Problem
    check: Check my answers
    hint: Hint
    hints: Hints
    hint-count: '{shown} of {all}'
    next-hint: Next hint
    show-solution: Show the worked solution
    another: Another like this
    nothing: There is no answer to mark yet.
    again: Have another go.
    so-far: '{right} of {all} parts correct so far.'
    helped: All correct. Now try one without the working.
    solved: All correct. Well done.

  work:
    sheet: Sheet (PDF)
    feedback: Feedback (PDF)
    solution: Solution (PDF)
    home: All your homework
    instructions: Instructions
    opens: This homework opens on {time}.
    trial: You are trying this as a student. Nothing that you hand in counts.
    save: Save draft
    hand-in: Hand in
    with-blanks: Hand in with blanks
    unsent: 'This browser still has answers that never reached the server:'
    use-unsent: Put them in the form
    discard-unsent: Discard them

  # In the names of downloads.
  file:
    sheet: sheet
    feedback: feedback
    solution: solution

  status:
    title: Where you stand
    due: Due
    no-deadline: No deadline
    extended: Extended for you
    section: For section {section}
    attempts: Attempts
    used: '{used} of {allowed} used'
    keep-latest: The latest one counts
    keep-first: The first one counts
    keep-best: The best one counts
    mark: Your mark
    waiting: So far. Some answers are waiting to be read.
    solutions: 'Solutions: {when}'
    handed-in: Handed in
    attempt: Attempt {attempt}, {time}
    receipt: receipt {receipt}
    uploaded: Your lecturer has entered answers of yours that came another way.
    draft-counts: Your draft of {time} was handed in for you.
    draft-left: Your draft of {time} was not handed in. It is kept, and your lecturer can see it.
    nothing-in: Nothing was handed in.
    late-open: The deadline has passed. You can still hand in once, and doing so now loses {percent}% of your marks.
    late-or-draft: Your draft counts in full. Late work would replace it, so your marks wait until you choose.
    keep-draft: Keep the draft as my hand-in
    near-counts: The deadline is near, and you have not handed in. If you do not, the last draft that reaches the server in time is handed in for you.
    near-lost: The deadline is near, and you have not handed in. A draft earns no marks, so press Hand in.
    near-again: The deadline is near. Changes since your last attempt count only if you hand in again.
    rekeyed: Your lecturer has corrected a key. Your mark for {parts} has changed from {before} to {after}.

  reveal:
    after-due: After the deadline
    after-last-attempt: After the last attempt
    at-once: On handing in
    from: From {time}
    never: Not shown online
    waiting: After {time}, since other students have until then

  closed:
    unreleased: this homework has not opened yet
    dropped: you are no longer on the class list
    attempts: you have no attempt left
    deadline: the deadline has passed
    solutions: the solutions are showing
    notice: 'Hand-in is closed: {reason}.'
    not-saved: 'Not saved: {reason}.'
    not-handed-in: 'These answers were not handed in: {reason}.'

  draft:
    as-you-type: A draft is saved as you type.
    saved: Draft saved. Not handed in yet.
    stale: 'Not saved: this attempt has been handed in. Reload the page.'

  refused:
    unreadable: 'Nothing was handed in, and no attempt was used: your answer to {parts} cannot be read.'
    empty: 'There is nothing to hand in yet: every answer is blank.'
    blanks: 'Not handed in yet: you have left {parts} blank.'
    elsewhere: 'Not handed in yet: you changed {parts} in another tab or on another device. Check the answers below, then hand in.'
    stale: These answers were not handed in, because this page was out of date. They are kept here for your next attempt.
    typed: 'You had typed:'

  receipt:
    title: Receipt
    heading: Your answers are handed in
    attempt: Attempt
    attempt-of: '{attempt} of {allowed}'
    received: Received
    see-marks: See your marks
    back: Back to your homework
    answers: What you handed in
    part: Part
    as-typed: As typed
    read-as: Read as
    blank: blank

  look:
    title: Second look
    lead: If you think that a part deserves more marks, say why. Your teachers see your answer and your comment, and reply here.
    part: Part
    choice: '{part}: {marks} of {all}'
    comment: Why should it earn more?
    ask: Ask for a second look
    asked: Waiting for a reply
    answered: Answered
    you-wrote: 'You wrote: {comment}'
    reply: 'Reply: {reply}'
    no-comment: Say why in a comment of at most {most} characters.
    not-open: That part cannot be sent for a second look. You may have asked already, or it may have full marks.

  home:
    dropped: You are no longer on the class list, so you cannot hand in. Your work is kept. If this is a mistake, tell your lecturer.
    extra-days:
      one: You have one extra day for every homework. The deadlines here include it.
      other: You have {count} extra days for every homework. The deadlines here include them.
    extra-attempts:
      one: You have one extra attempt at every homework.
      other: You have {count} extra attempts at every homework.
    to-do: To do
    nothing-due: Nothing is due.
    due: Due {time}
    not-started: Not started
    draft: Draft, not handed in
    late: Late
    done: Handed in or closed
    missed: Nothing handed in
    marks-later: 'Marks: {when}'
    not-counted: Not counted, as one of your lowest
    weighted: Weighted to {marks} in the total
    rekeyed: A corrected key changed this mark
    replied: Your second look has a reply
    total: Your total
    total-of:
      one: From the one homework whose marks you can see
      other: From the {count} homeworks whose marks you can see
    no-total: It appears with your first marks.
    next: Practise next
    lost:
      one: You lost one mark on {parts} of {homework}
      other: You lost {count} marks on {parts} of {homework}
    nothing-lost: When you lose marks, problems to practise appear here.
    all-problems: All practice problems
    private: This link is yours alone. Whoever has it can see your marks and hand in as you.

  # What the pages' scripts say.
  script:
    unreachable: The server cannot be reached. What you have typed is still on this page.
    refused: The server did not take that. Try again.
    saving: Saving…
    in-browser: Not on the server yet. Your answers are kept in this browser, and will be sent when it can be reached.
    on-page: Not on the server yet, and this browser cannot keep your answers. Leave this page open.
    not-handed-in: Not handed in, because no receipt came from the server. Press Hand in again when you are back online; it cannot count twice.
    minute-left: Less than a minute left
    minutes-left: '{minutes} min left'
    time-up: The deadline has passed
    scroll: Scroll sideways to see the whole table.
    ordering: Here, just choose them one after another. Choose one again to take it out.
    tried: tried
    helped: solved with help
    solved: solved
    start: Start here
    again: Try this again
    next: Try this next
    fresh: Keep it fresh
