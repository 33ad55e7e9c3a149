format: 1
extends: schemes/zirconia.yaml
name: zirconia-dip
description: Sulfated zirconia with a deisopentanizer ahead of the reactor (Chekantsev 2014)

units:
  include: schemes/deisopentanizer.yaml
  mixer1: {from: [hydrogen, deisopentanized]}
  blender: {type: mixer, from: [isopentane, isomerate], to: product}
