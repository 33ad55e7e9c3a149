name: lead-lag
species: [H2, iC5, nC5, MP2]
kinetics: {include: kinetics/annam.yaml}
feed: {T: 250 degC, P: 25 bar, flows: {H2: 100 mol/s, nC5: 50 mol/s, MP2: 20 mol/s}}
units:
  bed1: {type: bed, length: 6 m, diameter: 2 m, bulkDensity: 750 kg/m3, pressureDrop: none}
quality: {blending: mole, RON: {iC5: 10}}
