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
  named_step: 'lo siguiente: {name}'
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

reading:
  too-long: Una respuesta puede tener como máximo {most} caracteres.
  no-number: No hay ningún número en esta respuesta.
  bad-number: No se puede leer el número. Escríbelo como {plain} o {small}.
  out-of-range: El número es demasiado grande o demasiado pequeño, o divide entre cero.
  choice-of-values: Da un solo valor, no varios ni un intervalo.
  not-worked-out: Da un solo valor ya calculado, no una lista, un intervalo ni una operación.
  unknown-unit: «{unit}» no es una unidad conocida aquí.
  unclear-brackets: No está claro cómo afecta «{aside}» al valor. Da un solo número y su unidad.
  one-letter: Da una sola letra, de la A a la {last}.
  some-letters: Da las letras que correspondan, de la A a la {last}, separadas por comas.
  letters-in-order: Da cada letra de la A a la {last} una sola vez, en orden.
  letter-for-each: Da {count} letras de la A a la {last}, una por cada elemento numerado, en orden.
  blank: ns/nc
  numbers: >-
    cero=0, uno=1, dos=2, tres=3, cuatro=4, cinco=5, seis=6, siete=7, ocho=8, nueve=9, diez=10, once=11, doce=12, trece=13, catorce=14,
    quince=15, dieciséis=16, dieciseis=16, diecisiete=17, dieciocho=18, diecinueve=19, veinte=20, veintiuno=21, veintiún=21,
    veintiuna=21, veintidós=22, veintidos=22, veintitrés=23, veintitres=23, veinticuatro=24, veinticinco=25, veintiséis=26,
    veintiseis=26, veintisiete=27, veintiocho=28, veintinueve=29, treinta=30, cuarenta=40, cincuenta=50, sesenta=60, setenta=70,
    ochenta=80, noventa=90, un=1, una=1, cien=100, ciento=100, doscientos=200, trescientos=300, cuatrocientos=400, quinientos=500,
    seiscientos=600, setecientos=700, ochocientos=800, novecientos=900
  multipliers: docena=12, docenas=12, mil=1e3, miles=1e3, millón=1e6, millon=1e6, millones=1e6, billón=1e12, billones=1e12
  denominators: medio=2, media=2, medios=2, tercio=3, tercios=3, cuarto=4, cuartos=4, quinto=5, quintos=5, octavo=8, octavos=8
  article: un, una
  point: coma, punto
  minus: menos
  and: y
  or: o, ó, u
  to: a
  of: de
  in: en
  about: aprox, aproximadamente, unos, unas, alrededor de, cerca de, casi, respuesta, resp, sol, solución, al menos, como mínimo
  is: es, son, vale, valen, es de, son de
  so: luego, entonces, así que, por tanto, con, donde, usando, tomando, para, si, pero, porque, ya que
  figures: c.s, cs, cifras, decimales
  arithmetic: más, entre, dividido, multiplicado, cuadrado, cubo, raíz, doble, negativo, negativa, mili
  directions:
    across: hacia la derecha, a la derecha, derecha / hacia la izquierda, a la izquierda, izquierda
    up: hacia arriba, arriba, por encima, ascendente / hacia abajo, abajo, por debajo, descendente
    along: >-
      hacia delante, hacia adelante, aguas abajo, en el sentido, en la dirección, en el mismo sentido, en sentido positivo /
      hacia atrás, aguas arriba, en contra, contra, en sentido contrario, en sentido opuesto, en sentido negativo
    turning: en sentido antihorario, antihorario / en sentido horario, horario
    through: hacia dentro, hacia el interior, entrante / hacia fuera, hacia afuera, hacia el exterior, saliente
    pressure: absoluta, absolutos, por encima de la atmosférica / de vacío, vacío, por debajo de la atmosférica
    stress: de tracción, a tracción, tracción / de compresión, a compresión, compresión
  sideways: sobre el, sobre la, hacia, desde, respecto, horizontal, horizontalmente, vertical, verticalmente, normal, perpendicular
  positive: positivo, positiva, positivos, positivas
  between-letters: luego, después, opción, opcion, opciones, respuesta, letra, la, las
  filler: el, la, los, las, un, una, es, son, está, se, hay, habrá, de, del, en, al, solo, sólo, tipo, produce, ocurre
  denial: no, nunca, sin, libre
  'yes': sí, si, s, verdadero
  'no': no, falso

working:
  alone: 'En función solo de {unknown}:'
  alone-in-unit: 'En función solo de {unknown}, en {unit}:'
  collecting: 'Agrupando términos:'
  collecting-in-unit: 'Agrupando términos, con {unknown} en {unit}:'
  solving: 'Despejando {unknown}:'
  quadratic: 'Una raíz, {other}, queda fuera del intervalo de {low} a {high}. La otra es:'
  together: Para cada valor de prueba de {unknown}, las demás ecuaciones dan {others}.
  trial: 'Prueba con {trial}: el primer miembro vale {left} y el segundo {right}.'
  trial-giving: 'Prueba con {trial}. Entonces {values}, así que el primer miembro vale {left} y el segundo {right}.'
  closing-in: 'Al afinar la única raíz entre {low} y {high} se obtiene:'
  holds-with: Esta fórmula vale con {units}.
  in-unit: '{symbol} en {unit}'
  if: si {condition}
  otherwise: en otro caso
  both: '{first} y {second}'
  either: '{first} o {second}'
  at: en {value}
  at-greatest: con {value} máximo
  round: redondeo
  mean: media

figure:
  not-to-scale: Sin escala
  marked: 'Se indica: {list}.'
  values: 'Valores: {list}.'
  labels: 'Rótulos: {list}.'
  mark:
    suction-lift: altura de aspiración {value}
    suction-head: carga en la aspiración {value}
    suction-acceleration: altura de aceleración en la aspiración {value}
    suction-friction: pérdida por fricción en la aspiración {value}
    suction-gauge: manómetro de aspiración {value}
    delivery-head: altura de impulsión {value}
    delivery-acceleration: altura de aceleración en la impulsión {value}
    delivery-friction: pérdida por fricción en la impulsión {value}
    delivery-gauge: manómetro de impulsión {value}
    static-head: altura geométrica {value}
    gauge-rise: desnivel entre los manómetros {value}
    atmosphere: altura de presión atmosférica {value}
    stroke: carrera {value}
    jet-velocity: velocidad del chorro {value}
    jet-diameter: diámetro del chorro {value}
    target-speed: velocidad de la superficie {value}
    plate-angle: ángulo entre el chorro y la placa {value}
    inlet-angle: ángulo de entrada {value}
    deflection: desviación {value}
    outlet-angle: ángulo de salida {value}
    normal-force: fuerza normal {value}
    force-x: fuerza según x {value}
    force-y: fuerza según y {value}
  indicator:
    description: 'Diagrama del indicador de una bomba alternativa: la altura de presión en el cilindro frente al recorrido del pistón.'
    acceleration: La aceleración inclina la línea de cada carrera en torno a su punto medio.
    friction: La fricción añade una parábola con su máximo a mitad de carrera.
    head: Altura en el cilindro
    stroke: Carrera
    atmosphere: Atmósfera
    absolute-zero: Cero absoluto
    suction: Aspiración
    delivery: Impulsión
  installation:
    from-pipe: Una bomba toma agua de su tubería de aspiración.
    sump-above: Una bomba aspira de un pozo cuya superficie está por encima de ella.
    sump-below: Una bomba aspira de un pozo cuya superficie está por debajo de ella.
    to-tank: Impulsa a un depósito situado más arriba.
    sump: 'Pozo: {list}.'
    suction-pipe: 'Tubería de aspiración: {list}.'
    pump: 'Bomba: {list}.'
    delivery-pipe: 'Tubería de impulsión: {list}.'
  jet:
    fixed-plate: El chorro de una tobera incide en ángulo recto sobre una placa plana fija.
    moving-plate: El chorro de una tobera incide en ángulo recto sobre una placa plana móvil.
    fixed-inclined-plate: El chorro de una tobera incide sobre una placa plana inclinada y fija.
    moving-inclined-plate: El chorro de una tobera incide sobre una placa plana inclinada y móvil.
    fixed-cup: El chorro de una tobera incide en el centro de un álabe curvo, simétrico y fijo.
    moving-cup: El chorro de una tobera incide en el centro de un álabe curvo, simétrico y móvil.
    fixed-vane: El chorro de una tobera entra tangente por un extremo de un álabe curvo fijo.
    moving-vane: El chorro de una tobera entra tangente por un extremo de un álabe curvo móvil.
  triangles:
    pump: Diagrama de velocidades del rodete de una bomba.
    turbine: Diagrama de velocidades del rodete de una turbina.
    pelton: Diagrama de velocidades de una cuchara Pelton.
    vane: Diagrama de velocidades de un álabe móvil que recibe un chorro por un extremo.
    inlet: Entrada
    outlet: Salida
    at-inlet: A la entrada, la velocidad del álabe {blade} y la velocidad relativa {relative} suman la velocidad absoluta {absolute}.
    at-outlet: A la salida, la velocidad del álabe {blade} y la velocidad relativa {relative} suman la velocidad absoluta {absolute}.
    in-line: Las tres están en una misma recta.
    no-whirl: No tiene componente tangencial.
    components: Sus componentes son la tangencial {whirl} y la meridiana {flow}.
    vane-angle: El ángulo del álabe es {angle}.
  plot:
    plot: Gráfica de {y} frente a {x}.
    sketch: Esquema de {y} frente a {x}.
    curve: Curva
    steps: Escalones
    contour: Curva de nivel
    bars: Barras
    mark: Punto señalado
    points: Puntos
    labelled: '{series} «{label}»'
    on-right: '{series}, en el eje derecho'
    level: '{level} de {from} a {to}'

remark:
  read_as: Se ha leído como {answer}.
  correct: Correcto.
  wrong: Incorrecto.
  blank: No has dado ninguna respuesta.
  carried: No coincide con la solución, pero se deduce de tu respuesta a {part}.
  same_slip: Solo difiere de la solución por el error que cometiste en {part}, que se cuenta una sola vez.
  efficiency_over_100: Un rendimiento no puede superar el 100 %, así que conviene que revises tus cálculos.
  negative: Esta magnitud no puede ser negativa, así que conviene que revises tus cálculos.

cause:
  one: Obtendrías este resultado si {slip}.
  two: Obtendrías este resultado si {slip}, o si {other}.
  named: 'Puede que hayas cometido un error frecuente que da este resultado. Si es así: {advice}'
  other: También obtendrías este resultado si {slip}.
  other_named: 'Otro error frecuente da el mismo resultado. Si fue ese: {advice}'
  in_labelled_step: '{slip} en el paso «{step}», que calcula {symbol}'
  in_asked_step: '{slip} al calcular {symbol}'
  in_equation: '{slip} en el paso {equation}'
  symbol_is_given: Aquí {symbol} es el dato de {value}.
  symbol_is_looked_up: Aquí {symbol} es un valor que debes consultar.
  symbol_is_from_step: Aquí {symbol} sale del paso «{step}».
  symbol_is_from_equation: Aquí {symbol} sale de {equation}.
  not_whole: 'Una cantidad de objetos es un número entero: redondéala como indica la pregunta.'
  too_few_figures: Da al menos {figures} cifras significativas.
  wrong_kind: Esto es {typed}, y la pregunta pide {asked}.
  wrong_currency: Esto está en {typed}, y la pregunta pide {asked}.
  gauge_for_absolute: Esto es una presión manométrica, y la pregunta pide una absoluta.
  absolute_for_gauge: Esto es una presión absoluta, y la pregunta pide una manométrica.

slip:
  a_term: un término
  left_out: hubieras omitido {term}
  left_out_number: hubieras omitido el {number}
  in_place_of: hubieras usado {wrong} en lugar de {right}
  exchanged: hubieras intercambiado {one} y {other}
  other_row: hubieras tomado el punto {row} de la tabla por el mejor
  added: hubieras sumado {term} en lugar de restarlo
  subtracted: hubieras restado {term} en lugar de sumarlo
  subtracted_backwards: hubieras restado al revés
  lost_minus: hubieras perdido un signo menos
  multiplied: hubieras multiplicado por {term} en lugar de dividir
  divided: hubieras dividido entre {term} en lugar de multiplicar
  extra_factor: hubieras multiplicado además por {symbol}
  extra_divisor: hubieras dividido además entre {symbol}
  upside_down: hubieras invertido un cociente
  ratio_upside_down: hubieras invertido el cociente entre {above} y {below}
  square: hubieras omitido el cuadrado de {term}
  power: hubieras omitido el exponente de {term}
  wrong_power: hubieras elevado {term} a {wrong} en lugar de a {right}
  square_root: hubieras omitido la raíz cuadrada
  cube_root: hubieras omitido la raíz cúbica
  function: hubieras usado {wrong} en lugar de {right}
  sine_and_cosine: hubieras intercambiado el seno y el coseno de {symbol}
  radians: hubieras tenido la calculadora en radianes
  rpm_for_radians: hubieras confundido rpm con rad/s
  fanning: hubieras usado 4{symbol} en lugar de {symbol} (como si fuera un factor de fricción de Fanning)
  percentage: hubieras usado {symbol} como porcentaje y no como fracción
  not_converted: hubieras usado {symbol} en {printed} y no en {needed}
  not_in_unit: no hubieras puesto {symbol} en {needed}
  left_in_unit: hubieras dejado {symbols} en {printed}
  prefix: te hubieras equivocado en un factor de {factor} al convertir {symbol} desde {printed}
  diameter_taken_as_radius: hubieras tomado el diámetro {symbol} por un radio
  radius_taken_as_diameter: hubieras tomado el radio {symbol} por un diámetro
  diameter_used_for_radius: hubieras usado el diámetro en lugar del radio {symbol}
  radius_used_for_diameter: hubieras usado el radio en lugar del diámetro {symbol}
  rounded_up: hubieras redondeado hacia arriba
  rounded_down: hubieras redondeado hacia abajo
  rounded_early: hubieras redondeado {symbol} a dos cifras
  rounded_throughout: hubieras conservado solo dos cifras en cada paso
  answer_rounded: hubieras redondeado la respuesta a dos cifras
  answer_digits: hubieras intercambiado dos cifras al copiar un número
  answer_doubled: hubieras tenido un factor 2 de más en el numerador, o de menos en el denominador
  answer_halved: hubieras tenido un factor 2 de menos en el numerador, o de más en el denominador
  answer_sign: hubieras dado la respuesta con el signo contrario
  answer_prefix: te hubieras equivocado en un factor de {factor} por un prefijo o un separador decimal mal puesto
  answer_unit: hubieras calculado la respuesta en {meant} y dado ese número como {typed}
  answer_unit_dropped: hubieras calculado la respuesta en {meant} y dado ese número sin unidad
  answer_fraction: hubieras dado una fracción como si estuviera en {typed}
  answer_radius: hubieras dado el radio en lugar del diámetro
  answer_diameter: hubieras dado el diámetro en lugar del radio
  answer_gauge: hubieras dado la presión manométrica en lugar de la absoluta
  answer_absolute: hubieras dado la presión absoluta en lugar de la manométrica
  answer_angular: hubieras dado la frecuencia angular en rad/s como si estuviera en Hz

kind_of_quantity:
  length: una longitud
  area: un área
  volume: un volumen
  time: un tiempo
  mass: una masa
  velocity: una velocidad
  acceleration: una aceleración
  volume_flow: un caudal volumétrico
  mass_flow: un caudal másico
  density: una densidad
  force: una fuerza
  pressure: una presión
  energy: un par o una energía
  power: una potencia
  angle: un ángulo
  rotational_speed: una velocidad de giro
  temperature: una temperatura
  frequency: una frecuencia
  amount: una cantidad de sustancia
  money: una cantidad de dinero
  plain: un número adimensional
  other: una magnitud en {unit}

grading:
  overridden: 'Tu docente fijó esta puntuación: {reason}'
  void: 'Este apartado se ha anulado y no cuenta: {reason}'
  void-for-all: 'Este apartado se ha anulado y quienes entregaron reciben sus puntos: {reason}'
  waiting: Este apartado se corregirá cuando tu docente haya comprobado cómo se leyó tu letra.
  rekeyed: Tu docente corrigió la solución, por lo que este apartado pasó de {was} a {now}.
  held: Este apartado conserva la puntuación que recibió al principio.
  nothing-received: No se recibió ninguna respuesta tuya.
  late-work: Entregaste tu trabajo {lateness}.
  late: con un retraso de {time}
  late-at-cost: con un retraso de {time}, lo que resta {marks}
  days:
    one: '{count} día'
    other: '{count} días'

# The web pages that students use.
web:
  site:
    skip: Saltar al contenido
    links: Sitio
    practice: Práctica
    hand-in: Entregar
    lecturer: Profesorado

  trouble:
    link: Este enlace no abre nada
    link-advice: Comprueba que lo has copiado entero. Si tu docente ha cambiado tu enlace, solo funciona el nuevo.
    page: Esta página no existe
    page-advice: Puede que la dirección esté mal escrita o que tu docente la haya retirado.
    large: Es demasiado grande
    large-advice: Un formulario admite {form} KB, y un archivo {upload} MB.
    forbidden: No tienes acceso
    forbidden-advice: Tu cuenta no permite hacer esto. Pregunta a quien lleva la asignatura.
    expired: El formulario ha caducado
    expired-advice: No se ha guardado nada. Copia lo que has escrito, recarga la página y vuelve a intentarlo. Hay que permitir las cookies.
    database: El servidor no llega a su base de datos
    database-advice: Vuelve atrás e inténtalo dentro de un momento. El trabajo solo está entregado cuando ves un justificante.
    fault: Algo ha fallado
    fault-advice: 'Vuelve atrás e inténtalo de nuevo. Si se repite, avisa a quien administra este servidor: su registro dice por qué.'
    practise: Practicar
    enter-code: Escribir un código

  code:
    title: Entrega tu tarea
    lead: Escanea el código QR de tu hoja, abre tu enlace personal o escribe el código impreso a su lado.
    code: Tu código
    id: Tu identificador de estudiante
    id-why: Tal como aparece en tu hoja. Han llegado muchos códigos erróneos desde tu red, así que durante un rato hacen falta los dos.
    open: Abrir mi tarea
    needs-id: Escribe también tu identificador de estudiante.
    too-many: Este identificador acumula demasiados códigos erróneos. Escanea el código QR de tu hoja o inténtalo dentro de {minutes} minutos.
    wrong: Eso no abre nada. Un código tiene diez letras y cifras; si han cambiado el tuyo, solo funciona el nuevo.

  answer:
    within: margen {tolerance}
    read-as: Se lee como {answer}
    wrong-kind: Se lee como {answer}, que no es el tipo de magnitud que se pide.
    how: >-
      Un número sin unidad se toma en la unidad que hay junto a la casilla, y cualquier otra unidad del tipo adecuado se convierte.
      Conserva al menos {figures} cifras significativas en tus cálculos.
    comma: Escribe los decimales con coma.
    waiting: Pendiente de lectura
    waiting-why: Tu hoja ha llegado. Falta que una persona lea aquí tu letra, así que este apartado aún no tiene nota.
    solution: Solución paso a paso

  practice:
    lead: Números nuevos cada vez. Cada respuesta se corrige al momento y, si está mal, se busca el error más probable.
    own-topic: Tu asignatura
    start: Empieza aquí
    none: Por ahora tu docente ha retirado todos los problemas.
    topics: Temas
    search: Buscar problemas
    search-by: Busca por título o etiqueta
    solved-in: Resueltos en {topic}
    kept-here: Tu progreso solo se guarda en este navegador.
    forget: Borrarlo
    concept: Concepto
    level: Nivel {level}
    used-up: Todas las versiones de este problema forman parte de una tarea, así que no queda ninguna para practicar hasta que se cierre la entrega.
    redrawn: Ya no se puede practicar con los números anteriores, así que aquí tienes otros.
    homework: Este problema forma parte de una tarea, así que sus pasos y su solución están ocultos hasta que se cierre la entrega. Sí puedes comprobar tus respuestas.
    problem: Problema
    check: Comprobar mis respuestas
    hint: Pista
    hints: Pistas
    hint-count: '{shown} de {all}'
    next-hint: Siguiente pista
    show-solution: Ver la solución paso a paso
    another: Otro como este
    nothing: Todavía no hay ninguna respuesta que corregir.
    again: Inténtalo otra vez.
    so-far: 'Apartados correctos por ahora: {right} de {all}.'
    helped: Todo correcto. Ahora prueba uno sin ver los pasos.
    solved: Todo correcto. Bien hecho.

  work:
    sheet: Hoja (PDF)
    feedback: Corrección (PDF)
    solution: Solución (PDF)
    home: Todas tus tareas
    instructions: Instrucciones
    opens: Esta tarea se abre el {time}.
    trial: Lo estás probando como estudiante. Nada de lo que entregues cuenta.
    save: Guardar borrador
    hand-in: Entregar
    with-blanks: Entregar con apartados en blanco
    unsent: 'Este navegador conserva respuestas que nunca llegaron al servidor:'
    use-unsent: Ponerlas en el formulario
    discard-unsent: Descartarlas

  # In the names of downloads.
  file:
    sheet: hoja
    feedback: corrección
    solution: solución

  status:
    title: Tu situación
    due: Fecha límite
    no-deadline: Sin fecha límite
    extended: Ampliada para ti
    section: Para el grupo {section}
    attempts: Intentos
    used: 'Usados: {used} de {allowed}'
    keep-latest: Cuenta el último
    keep-first: Cuenta el primero
    keep-best: Cuenta el mejor
    mark: Tu nota
    waiting: Por ahora. Hay respuestas pendientes de lectura.
    solutions: 'Soluciones: {when}'
    handed-in: Entregada
    attempt: Intento {attempt}, {time}
    receipt: justificante {receipt}
    uploaded: Tu docente ha introducido respuestas tuyas que llegaron por otra vía.
    draft-counts: Tu borrador del {time} se ha entregado por ti.
    draft-left: Tu borrador del {time} no se entregó. Sigue guardado y tu docente puede verlo.
    nothing-in: No se entregó nada.
    late-open: El plazo ha terminado. Aún puedes entregar una vez; si lo haces ahora, pierdes el {percent} % de tu nota.
    late-or-draft: Tu borrador cuenta sin penalización. Una entrega tardía lo sustituiría, así que tu nota espera a que elijas.
    keep-draft: Dejar el borrador como mi entrega
    near-counts: Se acerca la fecha límite y no has entregado. Si no lo haces, se entregará por ti el último borrador que llegue a tiempo al servidor.
    near-lost: Se acerca la fecha límite y no has entregado. Un borrador no puntúa, así que pulsa Entregar.
    near-again: Se acerca la fecha límite. Los cambios posteriores a tu último intento solo cuentan si vuelves a entregar.
    rekeyed: Tu docente ha corregido una solución. Tu nota en {parts} ha pasado de {before} a {after}.

  reveal:
    after-due: Tras la fecha límite
    after-last-attempt: Tras el último intento
    at-once: Al entregar
    from: Desde el {time}
    never: No se publica aquí
    waiting: Después del {time}, porque hay estudiantes con plazo hasta entonces

  closed:
    unreleased: esta tarea aún no se ha abierto
    dropped: ya no figuras en la lista de clase
    attempts: no te quedan intentos
    deadline: el plazo ha terminado
    solutions: las soluciones ya están a la vista
    notice: 'La entrega está cerrada: {reason}.'
    not-saved: 'No se ha guardado: {reason}.'
    not-handed-in: 'Estas respuestas no se han entregado: {reason}.'

  draft:
    as-you-type: Se guarda un borrador mientras escribes.
    saved: Borrador guardado. Aún sin entregar.
    stale: 'No se ha guardado: este intento ya se entregó. Recarga la página.'

  refused:
    unreadable: 'No se ha entregado nada ni se ha gastado ningún intento: tu respuesta a {parts} no se puede leer.'
    empty: 'Aún no hay nada que entregar: todas las respuestas están en blanco.'
    blanks: 'Aún sin entregar: has dejado {parts} en blanco.'
    elsewhere: 'Aún sin entregar: has cambiado {parts} en otra pestaña o en otro dispositivo. Revisa las respuestas y luego entrega.'
    stale: Estas respuestas no se han entregado porque la página no estaba al día. Quedan aquí para tu próximo intento.
    typed: 'Habías escrito:'

  receipt:
    title: Justificante
    heading: Tus respuestas están entregadas
    attempt: Intento
    attempt-of: '{attempt} de {allowed}'
    received: Recibido
    see-marks: Ver tu nota
    back: Volver a tu tarea
    answers: Lo que has entregado
    part: Apartado
    as-typed: Lo que escribiste
    read-as: Cómo se lee
    blank: en blanco

  look:
    title: Revisión
    lead: Si crees que un apartado merece más puntos, explica por qué. Tus docentes ven tu respuesta y tu comentario, y te contestan aquí.
    part: Apartado
    choice: '{part}: {marks} de {all}'
    comment: ¿Por qué merece más?
    ask: Pedir una revisión
    asked: Pendiente de respuesta
    answered: Contestada
    you-wrote: 'Escribiste: {comment}'
    reply: 'Respuesta: {reply}'
    no-comment: Explica el motivo en un comentario de {most} caracteres como máximo.
    not-open: No se puede pedir la revisión de ese apartado. Puede que ya la hayas pedido o que tenga todos los puntos.

  home:
    dropped: Ya no figuras en la lista de clase, así que no puedes entregar. Tu trabajo se conserva. Si es un error, avisa a tu docente.
    extra-days:
      one: Tienes un día más en cada tarea. Las fechas de esta página ya lo incluyen.
      other: Tienes {count} días más en cada tarea. Las fechas de esta página ya los incluyen.
    extra-attempts:
      one: Tienes un intento más en cada tarea.
      other: Tienes {count} intentos más en cada tarea.
    to-do: Pendientes
    nothing-due: No tienes nada pendiente.
    due: Hasta el {time}
    not-started: Sin empezar
    draft: Borrador sin entregar
    late: Fuera de plazo
    done: Entregadas o cerradas
    missed: Sin entrega
    marks-later: 'Nota: {when}'
    not-counted: No cuenta, por ser de tus notas más bajas
    weighted: Vale {marks} en el total
    rekeyed: Una solución corregida ha cambiado esta nota
    replied: Tu revisión tiene respuesta
    total: Tu total
    total-of:
      one: De la única tarea cuya nota puedes ver
      other: De las {count} tareas cuya nota puedes ver
    no-total: Aparecerá con tu primera nota.
    next: Qué practicar ahora
    lost:
      one: Perdiste un punto en {parts} de {homework}
      other: Perdiste {count} puntos en {parts} de {homework}
    nothing-lost: Cuando pierdas puntos, aquí aparecerán problemas para practicar.
    all-problems: Todos los problemas de práctica
    private: Este enlace es solo tuyo. Quien lo tenga puede ver tus notas y entregar en tu nombre.

  # What the pages' scripts say.
  script:
    unreachable: No hay conexión con el servidor. Lo que has escrito sigue en esta página.
    refused: El servidor no lo ha aceptado. Vuelve a intentarlo.
    saving: Guardando…
    in-browser: Aún no está en el servidor. Tus respuestas se guardan en este navegador y se enviarán cuando haya conexión.
    on-page: Aún no está en el servidor, y este navegador no puede guardar tus respuestas. Deja esta página abierta.
    not-handed-in: Sin entregar, porque no ha llegado ningún justificante del servidor. Pulsa Entregar otra vez cuando tengas conexión; no puede contar dos veces.
    minute-left: Queda menos de un minuto
    minutes-left: 'Tiempo restante: {minutes} min'
    time-up: El plazo ha terminado
    scroll: Desliza hacia un lado para ver toda la tabla.
    ordering: Aquí basta con elegirlos uno tras otro. Vuelve a elegir uno para quitarlo.
    tried: intentado
    helped: resuelto con ayuda
    solved: resuelto
    start: Empieza aquí
    again: Vuelve a intentar este
    next: Sigue con este
    fresh: Repásalo

unit-words:
  per: por, entre, sobre
  squared: cuadrado, cuadrados, cuadrada, cuadradas, al cuadrado
  cubed: cúbico, cúbicos, cúbica, cúbicas, al cubo
  percent: por ciento, porciento
  gauge: manométrico, manométricos, manométrica, manométricas, relativo, relativos, relativa
  abs: absoluto, absolutos, absoluta, absolutas
  vacuum: de vacío, vacío
  of-water: de agua, de columna de agua
  of-mercury: de mercurio
  head: de altura, de carga
  m: metro, metros
  km: kilómetro, kilómetros
  cm: centímetro, centímetros
  mm: milímetro, milímetros
  ft: pie, pies
  inch: pulgada, pulgadas
  ha: hectárea, hectáreas
  L: litro, litros
  gal: galón, galones
  s: segundo, segundos, seg
  min: minuto, minutos
  h: hora, horas
  day: día, días
  yr: año, años
  kg: kilogramo, kilogramos, kilo, kilos
  gram: gramo, gramos
  t: tonelada, toneladas
  lb: libra, libras
  mol: moles
  N: newtones
  kN: kilonewtones
  Pa: pascales
  kPa: kilopascales
  MPa: megapascales
  bar: bares
  atm: atmósfera, atmósferas
  J: julio, julios
  kJ: kilojulio, kilojulios
  MJ: megajulio, megajulios
  W: vatio, vatios
  kW: kilovatio, kilovatios
  MW: megavatio, megavatios
  GW: gigavatio, gigavatios
  hp: caballos de fuerza
  PS: caballos de vapor
  V: voltio, voltios
  A: amperio, amperios
  ohm: ohmio, ohmios
  Hz: hercio, hercios
  deg: grado, grados
  rad: radián, radianes
  rev: revolución, revoluciones, vuelta, vueltas
  degC: grados Celsius, grados centígrados, centígrados

quiz:
  keep-figures: Conserva al menos {figures} cifras significativas en tus cálculos.
  tolerance: 'Tolerancia: ±{tolerance}.'
  only-this-part: 'Aquí responde solo a este apartado, con los datos de arriba:'
  plain-number: Escribe solo un número.
  in-unit: Da tu respuesta en {unit} y escribe solo el número.
  in-scaled-unit: 'Da tu respuesta en unidades de {unit}: multiplícala por {factor} y escribe solo el número.'
launch:
  opening: Abriendo la actividad
  continue: Continuar
  refused: No se puede abrir esta actividad
  code: 'Si pides ayuda, indica esta palabra: {code}'
  open-again: Vuelve a tu curso y abre de nuevo la actividad. Si no se soluciona, avisa a tu docente.
  tell-lecturer: Tu plataforma y PumpQuiz no están configurados para funcionar juntos. Avisa a tu docente, que puede consultarlo con quien la administra.
  cookies: Tu navegador no ha guardado una cookie necesaria. Abre de nuevo la actividad desde tu curso. Si vuelve a salir esta página, permite las cookies de este sitio o usa otro navegador.
  no-role: Tu rol en este curso no permite hacer esto. Si eres estudiante del curso, pide a tu docente que revise tu matrícula.
  not-ready: Tu docente tiene que abrir esta actividad una vez antes que los estudiantes. Avísale e inténtalo más tarde.
  unsure: Tu docente tiene que confirmar quién eres en la lista de clase. Avísale y después abre de nuevo la actividad.
  no-sheet: No se te ha asignado esta tarea. Pide a tu docente que revise la lista de clase.
  new-window-title: Ábrela en una ventana nueva
  new-window-why: Tu navegador no permite que PumpQuiz te identifique dentro de esta página.
  new-window: Abrir la actividad
