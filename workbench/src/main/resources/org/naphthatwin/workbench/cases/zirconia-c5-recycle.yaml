format: 1
extends: schemes/zirconia.yaml
name: zirconia-c5-recycle
description: Sulfated zirconia with a recycle of n-pentane (Chekantsev 2014)

units:
  mixer1: {from: [feed, pentaneRecycle]}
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
  blender: {type: mixer, from: [isopentane, hexanes], to: product}
