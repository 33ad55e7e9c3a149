# What every scheme has around its beds. A scheme feeds mixer1, takes its beds from reactorFeed to
# effluent, and goes on from isomerate. All values are usual ones, assumed; no paper gives them.
mixer1: {type: mixer, to: combined}
exchanger1: {type: exchanger, from: [combined, effluent], to: [preheated, precooled], approach: 20 K}
heater1: {type: heater, from: preheated, to: reactorFeed}
productCooler: {type: cooler, from: precooled, to: cooled, T: 40 degC}
drum: {type: flash, from: cooled, to: [drumGas, drumLiquid]}
# The gas loop lies outside the case, as it does once-through: the feed holds all the hydrogen that
# the beds see. A plant recycles this gas and so keeps its liquids, for which the separator stands.
gasRecovery:
  type: separator
  from: drumGas
  to: [hydrogenGas, recovered]
  shares: {H2: 100 %, C1: 100 %, C2: 100 %, C3: 20 %, iC4: 10 %, nC4: 10 %, iC5: 5 %, nC5: 5 %}
stabilizerMixer: {type: mixer, from: [drumLiquid, recovered], to: unstabilized}
stabilizer:
  type: stabilizer
  from: unstabilized
  to: [offGas, isomerate]
  P: 15 bar
