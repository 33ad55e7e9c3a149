format: 1
extends: schemes/zirconia.yaml
name: zirconia-c5-recycle
description: Sulfated zirconia with a recycle of n-pentane (Chekantsev 2014)

units:
  mixer1: {from: [feed, pentaneRecycle]}
  # A fifth longer than the once-through bed, for the recycle.
  bed1: {length: 10.2 m}
  depentanizer:
    type: column
    from: isomerate
    to: [pentanes, hexanes]
    P: 2.5 bar
    light: {nC5: 97 %}
    heavy: {DMB22: 97 %}
  deisopentanizer:
    type: column
    from: pentanes
    to: [isopentane, pentaneRecycle]
    P: 2.5 bar
    light: {iC5: 95 %}
    heavy: {nC5: 95 %}
  blender: {type: mixer, from: [isopentane, hexanes], to: product, P: 15 bar}

validation: !replace
  scheme:
    about: The gain over once-through, against Chekantsev's Table 8 (3.4 to 3.6).
    ours: prediction
    figures:
      n-pentane recycle: {variable: product.RON, minus: zirconia, value: 3.5}
    note: >-
      The paper's gain is simulated, with no word on its columns. The bed is a fifth longer here. In the
      once-through bed the recycle shortens the hexanes' stay, and the gain is 2.5.
