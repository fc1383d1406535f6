# The words that a student may type for each unit, with commas between. Symbols and English names are always read.
unit-words:
  per: per
  squared: squared
  cubed: cubed
  percent: percent, per cent
  gauge: gauge
  abs: absolute
  vacuum: vacuum
  of-water: of water
  of-mercury: of mercury
  head: head
  m: metre, metres
  km: kilometre, kilometres
  cm: centimetre, centimetres
  mm: millimetre, millimetres
  ft: foot, feet
  inch: inch, inches
  ha: hectare, hectares
  L: litre, litres
  gal: gallon, gallons
  s: second, seconds
  min: minute, minutes
  h: hour, hours
  day: day, days
  yr: year, years
  kg: kilogram, kilograms
  gram: gram, grams
  t: tonne, tonnes
  lb: pound, pounds
  mol: mole, moles
  N: newton, newtons
  kN: kilonewton, kilonewtons
  Pa: pascal, pascals
  kPa: kilopascal, kilopascals
  MPa: megapascal, megapascals
  bar: bars
  atm: atmosphere, atmospheres
  J: joule, joules
  kJ: kilojoule, kilojoules
  MJ: megajoule, megajoules
  W: watt, watts
  kW: kilowatt, kilowatts
  MW: megawatt, megawatts
  GW: gigawatt, gigawatts
  hp: horsepower
  PS: metric horsepower
  V: volt, volts
  A: ampere, amperes
  ohm: ohms
  Hz: hertz
  deg: degree, degrees
  rad: radian, radians
  rev: revolution, revolutions
  degC: degrees Celsius, degrees centigrade
