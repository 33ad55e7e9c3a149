literature:
  about: The literature column of Annam's Table 5.2.
  paper: {data: validation/three-bed-paper.csv, kind: fit}
  asPrinted: fit
  targets:
    product.iC5Ratio: {worst: 2 %}
    product.DMB22Ratio: {worst: 2 %}
    product.MPRatio: {worst: 2 %}
  note: >-
    The 12.8 % of 2,3-dimethylbutane lies past equilibrium, so it is not fitted. Three ratios fix three
    parameters, so nothing here tests a prediction.
