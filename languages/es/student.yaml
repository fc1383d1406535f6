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
