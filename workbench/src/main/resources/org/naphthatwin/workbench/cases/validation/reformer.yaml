plant:
  about: The reformate of Shakor's Table 7, in mol% of C5 and heavier, and the drops of Table 8.
  paper: {data: validation/reformer-paper.csv, kind: prediction}
  asPrinted: prediction
  targets:
    reformate: {mean: 0.5 %, worst: 1.8 %}
    bed?.deltaT: {worst: 3 K}
  note: One plant case fixes the parameters, so nothing here tests a prediction of ours.
