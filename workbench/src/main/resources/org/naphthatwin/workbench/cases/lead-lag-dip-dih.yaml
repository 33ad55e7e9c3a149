format: 1
extends: schemes/lead-lag.yaml
name: lead-lag-dip-dih
description: Lead and lag reactors between a deisopentanizer and a deisohexanizer (Annam 2022)

units:
  include: schemes/deisopentanizer.yaml
  mixer1: {from: [hydrogen, deisopentanized, hexaneRecycle]}
  blender: {from: [lightIsomerate, heavyIsomerate, isopentane]}
