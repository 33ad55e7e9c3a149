# A whole semi-regenerative reformer. Its naphtha and beds are those of reformer, with the kinetics of a
# typical plant. No paper gives the rest: all sizes and conditions are usual ones, assumed.
format: 1
extends: reformer
name: reformer-unit
description: Whole reformer, with four beds, recycle gas, separator and stabilizer

# The set was tuned to plants' ranges on beds that get pure hydrogen. With recycle gas, these three
# constants must move a little to stay in the same ranges. Like the rest, they are experience.
kinetics:
  set: typical
  sets:
    typical:
      families:
        dehydrocyclization: {E: 59 kcal/mol}
        paraffinCracking: {E: 60 kcal/mol, pressureExponent: -0.76}

WAIT: 497 degC
feed: {T: 90 degC, P: 4 bar, hydrogenRatio: 0}

units: !replace
  chargePump: {type: pump, from: feed, to: pumped, P: 10.7 bar}
  mixer1: {type: mixer, from: [pumped, recycleGas], to: combined}
  exchanger1: {type: exchanger, from: [combined, effluent], to: [preheated, precooled], UA: 1500 kW/K,
    coldPressureDrop: 0.4 bar, hotPressureDrop: 0.4 bar}
  heater1: {type: heater, from: preheated, efficiency: 88 %, pressureDrop: 0.3 bar}
  bed1: {type: bed, flow: radial, length: 4.902 m, diameter: 2.438 m, innerDiameter: 1.2 m,
    catalystMass: 9.13 t, pressureDrop: ergun}
  heater2: {type: heater, efficiency: 88 %, pressureDrop: 0.3 bar}
  bed2: {type: bed, flow: radial, length: 5.41 m, diameter: 2.819 m, innerDiameter: 1.4 m,
    catalystMass: 13.82 t, pressureDrop: ergun}
  heater3: {type: heater, efficiency: 88 %, pressureDrop: 0.3 bar}
  bed3: {type: bed, flow: radial, length: 6.452 m, diameter: 2.971 m, innerDiameter: 1.5 m,
    catalystMass: 22.82 t, pressureDrop: ergun}
  heater4: {type: heater, efficiency: 88 %, pressureDrop: 0.3 bar}
  bed4: {type: bed, to: effluent, flow: radial, length: 8.208 m, diameter: 3.505 m, innerDiameter: 1.8 m,
    catalystMass: 42.58 t, pressureDrop: ergun}
  effluentCooler: {type: cooler, from: precooled, to: cooled, T: 38 degC, pressureDrop: 0.3 bar}
  separator: {type: flash, from: cooled, to: [separatorGas, separatorLiquid]}
  gasSplitter: {type: splitter, from: separatorGas, to: [suction, surplusGas], flows: {suction: 8500 kmol/h}}
  compressor: {type: compressor, from: suction, to: recycleGas, P: 10.7 bar}
  # Recontacting: at the separator's low pressure the net gas would carry off much of the C5 and C6.
  netGasCompressor: {type: compressor, from: surplusGas, to: boostedGas, pressureRise: 25 bar}
  separatorPump: {type: pump, from: separatorLiquid, to: boostedLiquid, pressureRise: 25 bar}
  mixer2: {type: mixer, from: [boostedGas, boostedLiquid]}
  recontactCooler: {type: cooler, T: 32 degC, pressureDrop: 0.3 bar}
  recontactDrum: {type: flash, to: [netGas, recontacted]}
  letdown: {type: valve, from: recontacted, to: unstabilized, pressureDrop: 15 bar}
  stabilizerExchanger: {type: exchanger, from: [unstabilized, reformate], to: [stabilizerFeed, warmReformate],
    UA: 110 kW/K, coldPressureDrop: 0.5 bar, hotPressureDrop: 0.5 bar}
  stabilizer:
    type: tower
    from: stabilizerFeed
    to: [lightEnds, reformate]
    stages: 24
    feedStage: 12
    condenser: partial
    P: 14 bar
    deltaP: 0.3 bar
    refluxToFeed: 0.15
    bottomsC4: 1 %
  productCooler: {type: cooler, from: warmReformate, to: product, T: 38 degC, pressureDrop: 0.5 bar}
leaving: [netGas, lightEnds]
report: [recycleGas]

# The stabilizer decides how much butane stays.
quality: {butanes: 100 %}

ranges: !replace
  catalyst:
    bed1.maxT: [450 degC, 550 degC]
    bed2.maxT: [450 degC, 550 degC]
    bed3.maxT: [450 degC, 550 degC]
    bed4.maxT: [450 degC, 550 degC]
    chargeHydrogenRatio: [3, 8]

# What a plant measures at its battery limit and across its beds.
calibration: !replace
  free:
    - kinetics.dehydrogenation.activity
    - kinetics.dehydrocyclization.activity
    - kinetics.paraffinCracking.activity
    - kinetics.dealkylation.activity
  measurements:
    product.RON: {sd: 0.3}
    product.massFlow: {sd: 1 t/h}
    netGas.molarFlow: {sd: 30 kmol/h}
    recycleGas.hydrogenPurity: {sd: 1 %}
    bed*.deltaT: {sd: 1 K}
  ranges: [WAIT, feed.LHSV, chargeHydrogenRatio]
validation: !replace {include: validation/reformer-unit.yaml}

tags: {include: tags/reformer-unit.yaml}
tracking: {include: twin/reformer-unit-tracking.yaml}
