# For BaseTest: a case that is the same in the first base and today.
name: unchanged
species: [H2, nC5]
feed: {T: 40 degC, P: 25 bar, flows: {H2: 10 mol/s, nC5: 50 mol/s}}
units:
  drum: {type: flash}
