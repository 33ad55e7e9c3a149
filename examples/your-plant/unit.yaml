# A reactor of one's own, described by how it differs from a bundled one. See docs/your-plant.md.
format: 1
extends: penex
name: unit
description: Lead isomerization reactor

units:
  bed1: {length: 8 m, diameter: 2.8 m, bulkDensity: 850 kg/m3}

# The usual day, at which a run and an FMU start.
feed: {T: 325 degF, P: 478 psig}

# What the columns of the log mean. Species, 'Feed rate' and the day are understood without this.
tags: !replace
  Inlet temp: {variable: feed.T, unit: degF}
  Inlet pressure: {variable: feed.P, unit: psig}
  Make-up H2: {variable: feed.flow.H2, unit: MMscf/d}
  Outlet temp: {variable: product.T, unit: degF}
replay: log.csv
validation: !remove
