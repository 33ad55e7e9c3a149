pentanes:
  about: Isopentane in the pentanes on this catalyst, in Chekantsev's Table 2.
  asPrinted: prediction
  note: >-
    Only the row at 100 degC is far from equilibrium, so it alone fixes the fit, and the other two
    cannot predict it.
plant:
  about: The plant's product in Chekantsev's Table 6, in wt% of C4 and heavier.
  data: validation/alumina-plant.csv
  ours: prediction
  paper: {data: validation/alumina-paper.csv, kind: fit}
  asPrinted: fit
  note: >-
    This product lies past equilibrium: of its C6 paraffins 49 % are 2,2-dimethylbutane and 0.1 %
    n-hexane, where equilibrium allows about 35 and 9. No once-through reactor makes it, so it is not
    fitted. Its pentanes, 55 % branched, also contradict Table 2.
