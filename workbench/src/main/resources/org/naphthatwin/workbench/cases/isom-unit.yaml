# A whole C5/C6 isomerization unit on chlorinated alumina, with its hydrogen used once through. The
# catalyst is that of lead-lag. No paper gives the rest: all sizes and conditions are usual ones, assumed.
format: 1
extends: lead-lag
name: isom-unit
description: Whole isomerization unit, with lead and lag beds, a stabilizer and a deisohexanizer recycle

# Annam's ratios do not fix ring opening, and lead-lag opens 1 % of its C6 rings. Plants open 20 to
# 40 %, by experience, and with less a recycle fills with rings as soon as its bottoms are too small.
kinetics:
  sets:
    default:
      families:
        ringOpening: {activity: 8}

# Annam's naphtha, with the little C7 that a naphtha splitter lets through.
feed: !replace
  T: 40 degC
  P: 4 bar
  massFlow: 32 t/h
  basis: mass
  composition:
    iC4: 0.1 %
    nC4: 0.4 %
    iC5: 13.6 %
    nC5: 24.6 %
    CP: 2.6 %
    DMB22: 0.7 %
    DMB23: 1.4 %
    MP2: 10.8 %
    MP3: 7.3 %
    nC6: 22.4 %
    MCP: 9.4 %
    BZ: 2.0 %
    CH: 3.7 %
    nC7: 0.2 %
    MH2: 0.5 %
    MCH: 0.3 %

# A reformer's net gas, after recontacting.
feeds:
  makeUp:
    T: 40 degC
    P: 36 bar
    molarFlow: 130 kmol/h
    basis: mole
    composition: {H2: 90 %, C1: 4 %, C2: 3.5 %, C3: 2 %, iC4: 0.3 %, nC4: 0.2 %}

units: !replace
  surgeDrum: {type: mixer, from: [feed, recycle], to: charge}
  chargePump: {type: pump, from: charge, to: pumped, P: 35 bar}
  mixer1: {type: mixer, from: [pumped, makeUp], to: combined}
  coldExchanger: {type: exchanger, from: [combined, effluent], to: [warmed, cooledEffluent], UA: 80 kW/K,
    coldPressureDrop: 0.5 bar, hotPressureDrop: 0.5 bar}
  hotExchanger: {type: exchanger, from: [warmed, leadEffluent], to: [preheated, lagFeed], UA: 12 kW/K,
    coldPressureDrop: 0.5 bar, hotPressureDrop: 0.5 bar}
  heater1: {type: heater, from: preheated, to: reactorFeed, T: 155 degC, pressureDrop: 0.5 bar}
  # The charge and the recycle together have the space velocity of lead-lag, 1 1/h.
  bed1: {type: bed, from: reactorFeed, to: leadEffluent, length: 9.7 m, diameter: 2.6 m,
    bulkDensity: 1250 kg/m3, voidFraction: 0.5, pressureDrop: ergun, twoPhase: true}
  cooler1: {type: cooler, from: lagFeed, T: 145 degC, pressureDrop: 0.3 bar}
  bed2: {type: bed, to: effluent, length: 9.7 m, diameter: 2.6 m,
    bulkDensity: 1250 kg/m3, voidFraction: 0.5, pressureDrop: ergun, twoPhase: true}
  letdown: {type: valve, from: cooledEffluent, to: unstabilized, P: 18 bar}
  stabilizer:
    type: tower
    from: unstabilized
    to: [offGas, stabilized]
    stages: 22
    feedStage: 10
    condenser: partial
    P: 17 bar
    deltaP: 0.3 bar
    topT: 38 degC
    refluxToFeed: 0.2
  # Pentanes and dimethylbutanes go overhead, and methylpentanes and n-hexane back to the beds. The
  # bottoms are the way out for rings and C7.
  deisohexanizer:
    type: tower
    from: stabilized
    to: [lightIsomerate, sideDraw, heavyIsomerate]
    stages: 80
    feedStage: 28
    P: 2 bar
    deltaP: 0.7 bar
    refluxRatio: 7
    distillateShare: 43 %
    side: {stage: 50, share: 52 %}
  recyclePump: {type: pump, from: sideDraw, pressureRise: 2.5 bar}
  recycleCooler: {type: cooler, to: recycle, T: 45 degC, pressureDrop: 0.5 bar}
  bottomsCooler: {type: cooler, from: heavyIsomerate, to: cooledBottoms, T: 45 degC}
  blender: {type: mixer, from: [lightIsomerate, cooledBottoms]}
  productPump: {type: pump, pressureRise: 4 bar}
  productCooler: {type: cooler, to: product, T: 38 degC, pressureDrop: 0.5 bar}
leaving: [offGas]
report: [stabilized, recycle]

# The stabilizer decides how much butane stays.
quality: {butanes: 100 %}

ranges: !replace
  catalyst:
    heater1.T: [120 degC, 170 degC]
    bed2.inletT: [120 degC, 170 degC]
    bed1.maxT: [120 degC, 180 degC]
    bed2.maxT: [120 degC, 180 degC]

# What a plant measures at its battery limit and across its beds.
calibration: !replace
  free:
    - kinetics.pentanes.activity
    - kinetics.hexanes.activity
    - kinetics.neohexane.activity
    - kinetics.cracking.activity
  measurements:
    product.RON: {sd: 0.3}
    product.iC5Ratio: {sd: 0.5 %}
    offGas.massFlow: {sd: 0.03 t/h}
    product.DMB22Ratio: {sd: 0.5 %}
    bed*.deltaT: {sd: 1 K}
  ranges: [heater1.T, cooler1.T, feed.LHSV, feed.hydrogenRatio, feed.xFactor]
validation: !replace
  scheme:
    about: The 87 to 89 RON that plants with a deisohexanizer make, from experience.
    ours: prediction
    figures:
      octane: {variable: product.RON, value: 88, plusMinus: 1}
    note: >-
      The isomerization is fitted to lead-lag alone, but ring opening is set from experience, and the
      deisohexanizer's draws were chosen for the most octane, as an operator would.

tags: {include: tags/isom-unit.yaml}
tracking: {include: twin/isom-unit-tracking.yaml}
