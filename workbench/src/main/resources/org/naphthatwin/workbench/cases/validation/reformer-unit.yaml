plants:
  about: >-
    The finished reformate and all hydrogen that leaves, against the middle of each range that plants show.
    The pressures are those of the first bed, 0.7 bar below the compressor's.
  adjust: [WAIT]
  ours: fit
  figures:
    # 0.3 to 0.5 RON for each kelvin.
    inlets, RON 92 to 94: {variable: WAIT, RON: 94, from: {RON: 92}, value: 5.33 K, plusMinus: 1.33 K}
    # 0.8 to 1.5 vol% for each RON.
    volume, RON 92 to 100:
      {variable: product.stabilizedFlow, over: feed.volumeFlow, RON: 100, from: {RON: 92}, value: -9.2 %, plusMinus: 2.8 %}
    hydrogen, RON 95: {variable: product.hydrogenYield, RON: 95, value: 2.45 %, plusMinus: 0.75 %}
    volume, 10 to 20 bar:
      {variable: product.stabilizedFlow, over: feed.volumeFlow, set: [chargePump.P=20.7 bar, compressor.P=20.7 bar], RON: 95, from: {RON: 95},
       value: -3 %, plusMinus: 1 %}
    yield, 20 bar: {variable: product.yield, set: [chargePump.P=20.7 bar, compressor.P=20.7 bar], RON: 95, value: 82.5 %, plusMinus: 2.5 %}
    yield, 30 bar: {variable: product.yield, set: [chargePump.P=30.7 bar, compressor.P=30.7 bar], RON: 95, value: 82.5 %, plusMinus: 2.5 %}
    hydrogen, 20 bar: {variable: product.hydrogenYield, set: [chargePump.P=20.7 bar, compressor.P=20.7 bar], RON: 95, value: 1.75 %, plusMinus: 0.25 %}
    hydrogen, 30 bar: {variable: product.hydrogenYield, set: [chargePump.P=30.7 bar, compressor.P=30.7 bar], RON: 95, value: 1.75 %, plusMinus: 0.25 %}
    # Ten more volume percent of naphthenes, in place of isoparaffins.
    volume, richer feed:
      variable: product.stabilizedFlow
      over: feed.volumeFlow
      set: [feed.composition.MH2=7.5 %, feed.composition.MCH=9.3 %, feed.composition.iC8=6.8 %,
        feed.composition.N8=8 %, feed.composition.iC9=4.3 %, feed.composition.N9=7.9 %]
      RON: 95
      from: {RON: 95}
      value: 3 %
      plusMinus: 1 %
    inlets, richer feed:
      variable: WAIT
      set: [feed.composition.MH2=7.5 %, feed.composition.MCH=9.3 %, feed.composition.iC8=6.8 %,
        feed.composition.N8=8 %, feed.composition.iC9=4.3 %, feed.composition.N9=7.9 %]
      RON: 95
      from: {RON: 95}
      value: -6 K
      plusMinus: 2 K
  note: >-
    The kinetics were tuned to these ranges, so this is no validation.
