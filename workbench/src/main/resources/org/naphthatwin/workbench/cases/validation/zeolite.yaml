plant:
  about: The plant's product in Chekantsev's Table 6, in wt% of C4 and heavier.
  paper: {data: validation/zeolite-paper.csv, kind: fit}
  asPrinted: fit
  targets:
    composition: {mean: 0.45 %, worst: 1.7 %}
  note: One analysis fixes the parameters, so nothing here tests a prediction.
