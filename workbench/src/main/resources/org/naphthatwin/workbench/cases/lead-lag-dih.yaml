format: 1
extends: schemes/lead-lag.yaml
name: lead-lag-dih
description: Lead and lag reactors with a deisohexanizer that recycles methylpentanes and n-hexane (Annam 2022)

units:
  mixer1: {from: [feed, hexaneRecycle]}
  blender: {from: [lightIsomerate, heavyIsomerate]}
