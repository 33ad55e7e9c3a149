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
heavy:
  about: >-
    What 3 wt% of methylcyclohexane and 2 wt% of toluene do to the octane; by experience, less than one
    number. The simpler model counts them as n-heptane.
  set: [feed.flow.MCH=9.7 kmol/h, feed.flow.TOL=6.9 kmol/h]
  naive: [feed.flow.MCH=0 kmol/h, feed.flow.TOL=0 kmol/h, feed.flow.nC7=15.8 kmol/h]
  ours: prediction
  figures:
    octane:
      variable: product.RON
      from: {set: [feed.flow.MCH=0 kmol/h, feed.flow.TOL=0 kmol/h, feed.flow.nC7=0 kmol/h]}
      value: 0
      plusMinus: 1
  note: The constants of the C7 steps are those of the matching C6 steps. No plant data check them.
