quiz:
  keep-figures: Conserva al menos {figures} cifras significativas en tus cálculos.
  tolerance: 'Tolerancia: ±{tolerance}.'
  only-this-part: 'Aquí responde solo a este apartado, con los datos de arriba:'
  plain-number: Escribe solo un número.
  in-unit: Da tu respuesta en {unit} y escribe solo el número.
  in-scaled-unit: 'Da tu respuesta en unidades de {unit}: multiplícala por {factor} y escribe solo el número.'
