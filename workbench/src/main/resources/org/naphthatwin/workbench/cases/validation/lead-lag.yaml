hysys:
  about: The HYSYS column of Annam's Table 6.4, whose C6 ratios leave n-hexane out.
  paper: {data: validation/lead-lag-paper.csv, kind: fit}
  asPrinted: prediction
  targets:
    product.iC5Ratio: {worst: 2 %}
    branched hexanes: {worst: 2 %}
  note: >-
    The reference is another simulator, not a plant. With the printed constants and true heats of
    reaction, the lead bed runs away.
