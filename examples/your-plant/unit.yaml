# A unit of one's own, described by how it differs from a bundled one. See docs/your-plant.md.
# The two exports beside this file are simulated, and come from no plant.
format: 1
extends: isom-unit
name: unit
description: Isomerization unit 21

tags: !replace
  21FC001: {variable: feed.massFlow, unit: klb/h}
  21FC002: {variable: makeUp.molarFlow, unit: MSCFH}
  21TC010: {variable: heater1.T, unit: degF}
  21TI011: {variable: bed1.outletT, unit: degF}
  21TC020: {variable: cooler1.T, unit: degF}
  21TI021: {variable: bed2.outletT, unit: degF}
  21FI030: {variable: offGas.massFlow, unit: lb/h}
  21FI040: {variable: product.massFlow, unit: klb/h}
samplePoints: {SP-2101: feed}
meters: {21FC001: 1 %, 21FC002: 2 %, 21FI030: 3 %, 21FI040: 1 %}

calibration:
  free: !replace [kinetics.pentanes.activity, kinetics.neohexane.activity]
validation: !remove
