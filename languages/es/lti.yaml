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
