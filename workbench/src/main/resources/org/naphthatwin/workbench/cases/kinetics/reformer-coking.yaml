# The coking of a semi-regenerative reformer. The form and every constant are from experience, set for a
# cycle of about a year at RON 95 and 10 bar. Fit kinetics.coking.rate to a cycle of your own.
hydrogenPressure: 8.5 bar
acid: {formation: 0.0018 1/d}
metal: {formation: 0.0018 1/d}
severity:
  referenceT: 495 degC
  E: 130 kJ/mol
  pressureOrder: 1
  hydrogenRatio: 6.3
  ratioOrder: 0.7
  heavyEnd: 24 %
  heavyEndEffect: 2
