plant:
  about: The reformate of Shakor's Table 7, in mol% of C5 and heavier, and the drops of Table 8.
  paper: {data: validation/reformer-paper.csv, kind: prediction}
  asPrinted: prediction
  targets:
    reformate: {mean: 0.5 %, worst: 1.8 %}
    bed?.deltaT: {worst: 3 K}
  note: One plant case fixes the parameters, so nothing here tests a prediction of ours.
octane:
  about: >-
    The reformate's RON, against the 93.6 to 96.3 that published lines of RON against aromatics give.
    The simpler model blends by plain volume.
  ours: prediction
  naive: [quality.blending=volume]
  figures:
    reformate: {variable: product.RON, value: 94.95}
  note: The lines are read at second hand. No reformate is among the blends that fixed the weights.
blend:
  about: >-
    Toluene in n-heptane, rated in an engine (Abdul Jameel et al. 2018): the one held-out blend that this
    case's species can make. The simpler model blends by plain volume.
  data: validation/toluene-blend.csv
  ours: prediction
  naive: [quality.blending=volume]
  targets:
    feed.RON: {mean: 1.5}
typical:
  about: >-
    The set 'typical', against the middle of each range that plants show. The simpler model is the set
    'default', which is fitted to Shakor's one point.
  set: [kinetics.set=typical]
  naive: [kinetics.set=default]
  adjust: [feed.T, heater1.T, heater2.T, heater3.T]
  ours: fit
  figures:
    # 0.3 to 0.5 RON for each kelvin.
    inlets, RON 92 to 94: {variable: feed.T, RON: 94, from: {RON: 92}, value: 5.33 K, plusMinus: 1.33 K}
    # 0.8 to 1.5 vol% for each RON.
    volume, RON 92 to 100:
      {variable: product.stabilizedFlow, over: feed.volumeFlow, RON: 100, from: {RON: 92}, value: -9.2 %, plusMinus: 2.8 %}
    hydrogen, RON 95: {variable: product.hydrogenYield, RON: 95, value: 2.45 %, plusMinus: 0.75 %}
    volume, 10 to 20 bar:
      {variable: product.stabilizedFlow, over: feed.volumeFlow, set: [feed.P=20 bar], RON: 95, from: {RON: 95},
       value: -3 %, plusMinus: 1 %}
    yield, 20 bar: {variable: product.yield, set: [feed.P=20 bar], RON: 95, value: 82.5 %, plusMinus: 2.5 %}
    yield, 30 bar: {variable: product.yield, set: [feed.P=30 bar], RON: 95, value: 82.5 %, plusMinus: 2.5 %}
    hydrogen, 20 bar: {variable: product.hydrogenYield, set: [feed.P=20 bar], RON: 95, value: 1.75 %, plusMinus: 0.25 %}
    hydrogen, 30 bar: {variable: product.hydrogenYield, set: [feed.P=30 bar], RON: 95, value: 1.75 %, plusMinus: 0.25 %}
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
      variable: feed.T
      set: [feed.composition.MH2=7.5 %, feed.composition.MCH=9.3 %, feed.composition.iC8=6.8 %,
        feed.composition.N8=8 %, feed.composition.iC9=4.3 %, feed.composition.N9=7.9 %]
      RON: 95
      from: {RON: 95}
      value: -6 K
      plusMinus: 2 K
  note: >-
    The ranges are experience, and at 20 and 30 bar those of the Great Soviet Encyclopedia (1979). The set
    was tuned to them, so this is no validation.
