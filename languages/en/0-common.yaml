# Every word that PumpQuiz shows a student. To add a language, copy this file and translate the text after each colon.
# Keep the names in {braces}, in any order. Text that starts with a brace, or holds ': ', needs quotes.
language:
  code: en

date:
  long: '{weekday} {day} {month} {year}, {time}'
  weekdays: Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday
  months: January, February, March, April, May, June, July, August, September, October, November, December

list:
  and: '{others} and {last}'
  or: '{others} or {last}'

marks:
  one: '{count} mark'
  other: '{count} marks'

verdict:
  correct: Correct
  carried: Follows through
  wrong: Not correct
  unreadable: Cannot be read
  blank: Not answered
