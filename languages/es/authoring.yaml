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
