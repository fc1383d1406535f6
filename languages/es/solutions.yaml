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
