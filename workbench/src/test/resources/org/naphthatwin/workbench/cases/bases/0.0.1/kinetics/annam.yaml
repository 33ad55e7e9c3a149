sets:
  default:
    phase: vapor
    basis: mole-fraction
    rateUnit: mol/(kg.s)
    referenceT: 250 degC
    families:
      pentanes: {E: 110 kJ/mol}
    reactions:
      r1: {equation: nC5 <=> iC5, family: pentanes, k: 0.002}
