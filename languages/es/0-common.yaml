# Spanish, translated from the English file by a language model. Have a Spanish speaker read it before you rely on it.
language:
  code: es

date:
  long: '{weekday}, {day} de {month} de {year}, {time}'
  weekdays: lunes, martes, miércoles, jueves, viernes, sábado, domingo
  months: enero, febrero, marzo, abril, mayo, junio, julio, agosto, septiembre, octubre, noviembre, diciembre

list:
  and: '{others} y {last}'
  or: '{others} o {last}'

marks:
  one: '{count} punto'
  other: '{count} puntos'

verdict:
  correct: Correcto
  carried: Coherente con tu resultado anterior
  wrong: Incorrecto
  unreadable: No se puede leer
  blank: Sin responder
