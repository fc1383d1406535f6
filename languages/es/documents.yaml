sheet:
  due: 'Fecha límite: {due}'
  hand_in: Para entregar, escanea el cuadrado grande o entra en {server} y escribe {code}. El enlace es solo tuyo.
  own_numbers: Los datos de esta hoja son solo tuyos.
  tolerance: Una respuesta es correcta si no se aleja más de un {tolerance} del valor exacto, salvo que su apartado indique otra cosa.
  figures_point: Conserva al menos {figures} cifras significativas en los cálculos y usa el punto decimal, como en 12.5.
  figures_comma: Conserva al menos {figures} cifras significativas en los cálculos y usa la coma decimal, como en 12,5.
  bare_number: Un número sin unidad se lee en la unidad que figura junto a su casilla.
  marks: Los puntos van entre corchetes.

statement:
  take: Toma {values}.
  looked_up: En esta solución se usa {values}.

part:
  find: Calcula {what}.
  whole_number: Da un número entero.
  choose_one: Elige una opción.
  choose_all: Elige todas las que correspondan.
  ordering: Escribe todas las letras, en orden.
  matching: Escribe una letra para cada número, en orden.
  figures: Da al menos {figures} cifras significativas.
  tolerance: 'Tolerancia: ±{tolerance}.'
  degrees: grados
  field: '{label}. {question}'
  field_with_unit: '{label}. {question} Unidad: {unit}.'

solution:
  title: Solución desarrollada
  working: Desarrollo
  answer: 'Respuesta:'
  right: correcta
  wrong: incorrecta
  not_used: no se usa

feedback:
  title: Corrección
  total: '{awarded} de {marks}'
  total_so_far: '{awarded} de {marks} por ahora'
  typed: Escribiste «{typed}».
  typed_and_read: Escribiste «{typed}», que se leyó como {reading}.
  written: Lo que escribiste a mano se leyó como «{typed}».
  written_and_read: Lo que escribiste a mano se leyó como «{typed}», es decir, {reading}.
  written_blank: No se encontró ninguna respuesta en la casilla.
  crop: Tu respuesta a {label}, tal como se escaneó
  key: La respuesta es {key}.
  waiting: Pendiente de revisión
  waiting_remark: Una persona aún tiene que leer esta respuesta. Hasta entonces no tiene nota.

page:
  number: Página {page} de {pages}
  qr_code: Código QR de {address}
  figure: Figura
  table: Tabla

spoken:
  fraction: '{top} entre {bottom}'
  long_fraction: la fracción {top}, entre {bottom}, fin de la fracción,
  square_root: la raíz cuadrada de {value}, fin de la raíz,
  root: la raíz de índice {degree} de {value}, fin de la raíz,
  squared: al cuadrado
  cubed: al cubo
  power: elevado a {power}
  long_power: elevado a {power}, fin del exponente,
  subscript: sub {name}
  equals: igual a
  unequal: distinto de
  about: aproximadamente igual a
  less: menor que
  greater: mayor que
  at_most: menor o igual que
  at_least: mayor o igual que
  so: luego
  plus: más
  minus: menos
  plus_or_minus: más menos
  times: por
  divided_by: dividido entre
  per: partido por
  open: abre paréntesis
  close: cierra paréntesis
