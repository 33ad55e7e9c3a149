# The zeolite reactor of the Baiji North Refinery, from Ahmed et al. (2018), before calibration.
format: 1
name: baiji
description: Vapor-phase zeolite reactor with pore diffusion and fitted orders (Ahmed 2018)

species: [H2, C1, C2, C3, iC4, nC4, iC5, nC5, CP, DMB22, DMB23, MP2, MP3, nC6, MCP, BZ, CH, nC7,
  MH2, MCH, TOL]
thermo: {eos: PR}

kinetics: {include: kinetics/ahmed.yaml}

# Test run 1 (Tables 3 and 4). The hydrogen ratio is molar, though its column is headed kg/kg.
feed:
  T: 523.12 K
  P: 2.34 MPa
  LHSV: 1.489 1/h
  hydrogenRatio: 3.324
  basis: mass
  composition:
    nC4: 2.821 %
    nC5: 23.954 %
    nC6: 17.338 %
    nC7: 1.221 %
    iC4: 0.216 %
    iC5: 17.775 %
    DMB22: 0.622 %
    DMB23: 2.180 %
    MP2: 12.314 %
    MP3: 9.996 %
    MH2: 3.764 %
    CP: 1.529 %
    MCP: 2.973 %
    CH: 1.137 %
    BZ: 0.496 %

units:
  # Table 2, with the void fraction of equation 13.
  bed1:
    type: bed
    length: 11.24 m
    diameter: 2.9 m
    bulkDensity: 741 kg/m3
    voidFraction: 0.526
    particleDiameter: 1.8 mm
    particleLength: 3.5 mm
    pores: {volume: 0.4 cm3/g, area: 450 m2/g}
    effectiveness: thiele
    pressureDrop: ergun

# Equations 47 to 49, with the octane numbers of Table 5. The printed strength,
# 1.463, would add 15 octane numbers, so it is fitted. The paper's analyses include the butanes.
quality:
  butanes: 100 %
  blending: interaction
  interaction: 0.25
  RON: {nC4: 95, iC4: 100.2, nC5: 62, iC5: 92, CP: 102.3, nC6: 24, MP2: 74.4, MP3: 75.5, DMB23: 105,
    DMB22: 95, CH: 84, nC7: 0, MH2: 84, MCP: 96, BZ: 120}

# The paper states no window; this is Chekantsev's for zeolites.
ranges:
  catalyst: {feed.T: [220 degC, 300 degC], bed1.maxT: [220 degC, 300 degC]}

calibration:
  data: data/baiji-runs.csv
  free:
    - kinetics.pentanes.activity
    - kinetics.hexanes.activity
    - kinetics.neohexane.activity
    - kinetics.ringCracking.activity
    - kinetics.butaneCracking.activity
    - kinetics.heptaneCracking.activity
    - kinetics.pentanes.order
    - kinetics.ringCracking.order
    - kinetics.ringCracking.hydrogenOrder
    - quality.interaction
  priors:
    activities: {factor: 5}
    orders: {sd: 0.1}
  measurements:
    composition: {analysis: C4+, sd: 0.5 %}
    product.T: {sd: 2 K}
    product.RON: {sd: 0.3}
  objective: squares
  screen: false

validation: {include: validation/baiji.yaml}
