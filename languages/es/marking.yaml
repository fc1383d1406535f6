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
