format: 1
extends: schemes/zirconia.yaml
name: zirconia-dip
description: Sulfated zirconia with a deisopentanizer ahead of the reactor (Chekantsev 2014)

units:
  include: schemes/deisopentanizer.yaml
  mixer1: {from: [hydrogen, deisopentanized]}
  blender: {type: mixer, from: [isopentane, isomerate], to: product, P: 15 bar}

validation: !replace
  scheme:
    about: The gain over once-through, against the mean of the nine in Chekantsev's Table 9 (1.3 to 3.1).
    ours: prediction
    figures:
      deisopentanizer: {variable: product.RON, minus: zirconia, value: 2.2}
    note: >-
      The paper's gains are simulated, on nine feeds that it does not print. The gain grows with the
      isopentane in the feed, and this one has only 11 %.
