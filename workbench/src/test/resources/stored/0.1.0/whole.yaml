format: 1
name: pentane
species: [H2, iC5, nC5]
thermo: {eos: PR}
kinetics:
  sets:
    default:
      phase: vapor
      basis: mole-fraction
      rateUnit: mol/(kg.s)
      referenceT: 250 degC
      families:
        isomerization: {E: 110 kJ/mol}
      reactions:
        r1: {equation: nC5 <=> iC5, family: isomerization, k: 0.02}
feed:
  T: 250 degC
  P: 25 bar
  LHSV: 1.5 1/h
  basis: mass
  composition: {nC5: 100 %}
  hydrogenRatio: 2
units:
  bed1: {type: bed, length: 6 m, diameter: 2 m, bulkDensity: 750 kg/m3, pressureDrop: ergun}
tags: {include: tags.yaml}
calibration:
  free: [activities]
  priors:
    activities: {factor: 2}
  measurements:
    product.T: {sd: 1.2 K}
    iC5 in pentanes: {share: iC5, of: iC5+nC5, sd: 1 %}
