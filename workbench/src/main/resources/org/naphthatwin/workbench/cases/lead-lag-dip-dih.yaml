format: 1
extends: schemes/lead-lag.yaml
name: lead-lag-dip-dih
description: Lead and lag reactors between a deisopentanizer and a deisohexanizer (Annam 2022)

units:
  include: schemes/deisopentanizer.yaml
  mixer1: {from: [hydrogen, deisopentanized, hexaneRecycle]}
  stabilizer: {heavy: {iC5: 96.5 %}}
  blender: {from: [lightIsomerate, heavyIsomerate, isopentane]}

validation: !replace
  scheme:
    about: The middle of Annam's range for any isomerate, 83 to 90. Section 2.7.3 describes this scheme without a figure.
    ours: prediction
    figures:
      octane: {variable: product.RON, value: 86.5}
    note: >-
      Only the range can be checked. The beds are doubled, since the recycle about doubles their load.
