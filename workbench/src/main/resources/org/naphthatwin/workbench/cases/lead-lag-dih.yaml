format: 1
extends: schemes/lead-lag.yaml
name: lead-lag-dih
description: Lead and lag reactors with a deisohexanizer that recycles methylpentanes and n-hexane (Annam 2022)

units:
  mixer1: {from: [feed, hexaneRecycle]}
  blender: {from: [lightIsomerate, heavyIsomerate]}

validation: !replace
  scheme:
    about: The middle of Annam's range for any isomerate, 83 to 90. Section 2.7.2 describes this scheme without a figure.
    ours: prediction
    figures:
      octane: {variable: product.RON, value: 86.5}
    note: >-
      Only the range can be checked. The beds are doubled, since the recycle about doubles their load.
