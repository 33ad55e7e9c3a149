# The two-phase unit of Annam (2022), Tables 6.1 to 6.3, before calibration.
format: 1
name: lead-lag
description: Two-phase lead and lag reactors with a cooler between them (Annam 2022)

species: [H2, C1, C2, C3, iC4, nC4, iC5, nC5, CP, DMB22, DMB23, MP2, MP3, nC6, MCP, BZ, CH, nC7,
  MH2, MCH, TOL]
thermo: {eos: PR}

kinetics:
  include: kinetics/annam.yaml
  # From experience: a kilogram of oxygen, as water, kills about 100 kg of chlorinated alumina.
  poisoning: {capacity: 0.6 mol/kg, site: both}

feed:
  T: 162 degC
  P: 2550 kPa
  flows:
    nC5: 108.1267 kmol/h
    iC5: 59.5533 kmol/h
    nC6: 82.9032 kmol/h
    MP2: 39.6638 kmol/h
    MP3: 26.7499 kmol/h
    DMB22: 2.5397 kmol/h
    DMB23: 5.1654 kmol/h
    CH: 14.1500 kmol/h
    BZ: 8.2793 kmol/h
    H2: 155.1985 kmol/h
    MCP: 35.9508 kmol/h
    CP: 11.7903 kmol/h
    nC4: 1.9752 kmol/h
    iC4: 0.3482 kmol/h
    C3: 0.9349 kmol/h
    C2: 1.1691 kmol/h
    C1: 1.0942 kmol/h

units:
  bed1: {type: bed, length: 7.69 m, diameter: 2 m, bulkDensity: 1250 kg/m3, voidFraction: 0.5, pressureDrop: ergun,
    twoPhase: true}
  # Assumed: the thesis does not give it. A lag bed runs cooler, where equilibrium favors branching.
  cooler1: {type: cooler, T: 150 degC}
  bed2: {type: bed, length: 7.69 m, diameter: 2 m, bulkDensity: 1250 kg/m3, voidFraction: 0.5, pressureDrop: ergun,
    twoPhase: true}

# MH2 stands for all branched heptanes, at their equilibrium between 150 and 180 degC.
quality:
  RON: {MH2: 71}
  MON: {MH2: 73}

# Assumed: the thesis names no catalyst for this unit. The window is Chekantsev's for chlorinated
# alumina, widened by 10 K to hold its inlet. The hottest point may reach the top of Acar's.
ranges:
  catalyst:
    feed.T: [120 degC, 170 degC]
    bed2.inletT: [120 degC, 170 degC]
    bed1.maxT: [120 degC, 180 degC]
    bed2.maxT: [120 degC, 180 degC]

calibration:
  data: data/lead-lag-ratios.csv
  free:
    - kinetics.pentanes.activity
    - kinetics.neohexane.activity
  measurements:
    product.iC5Ratio: {sd: 0.5 %}
    # Table 6.4 leaves n-hexane out of the whole.
    branched hexanes: {analysis: [DMB22, DMB23, MP2, MP3], sd: 0.5 %}
    product.RON: {weight: 0}
  objective: squares
  screen: false

validation: {include: validation/lead-lag.yaml}
