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
