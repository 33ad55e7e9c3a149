plant:
  about: The plant's product in Chekantsev's Table 6, in wt% of C4 and heavier.
  paper: {data: validation/zirconia-paper.csv, kind: fit}
  asPrinted: fit
  targets:
    composition: {mean: 0.2 %, worst: 0.8 %}
  note: One analysis fixes the parameters, so nothing here tests a prediction.
octane:
  about: Our blending, against the nine octane numbers that Chekantsev's Table 6 prints.
  data: validation/chekantsev-octane.csv
  ours: prediction
  targets:
    feed.RON: {mean: 0.5}
equilibrium:
  about: Isopentane in the pentanes at equilibrium, against Chekantsev's Table 2 up to 200 degC.
  # Diluted, so that the bed is an isothermal ideal gas.
  set: [feed.P=1 bar, feed.hydrogenRatio=400, units.bed1.pressureDrop=none,
    kinetics.pentanes.activity=1e7]
  figures:
    100 degC: {variable: product.iC5Ratio, set: [feed.T=100 degC], value: 81 %}
    150 degC: {variable: product.iC5Ratio, set: [feed.T=150 degC], value: 78 %}
    200 degC: {variable: product.iC5Ratio, set: [feed.T=200 degC], value: 74 %}
  ours: prediction
  targets:
    product.iC5Ratio: {worst: 2 %}
