# The semi-regenerative reformer of Shakor (2011), Tables 1 to 3, before calibration.
format: 1
name: reformer
description: Semi-regenerative reformer, four radial beds with reheating (Shakor 2011)

# One species stands for each lump: 2-methylalkanes for the isoparaffins, and n-alkyl rings.
species: [H2, C1, C2, C3, iC4, nC4, iC5, nC5, MP2, nC6, MH2, nC7, iC8, nC8, iC9, nC9, iC10, nC10,
  iC11, nC11, MCP, CH, MCH, N8, N9, N10, N11, BZ, TOL, EB, A9, A10, A11]
thermo: {eos: PR}

kinetics:
  include: kinetics/shakor.yaml
  # The fitted activities count as fresh.
  coking: {include: kinetics/reformer-coking.yaml}

# The text says 490 degC, but its simulated reformate is that of its 495 degC run. The rate is
# 30,000 barrels a day at a specific gravity of 0.7406.
feed:
  T: 495 degC
  P: 10 bar
  massFlow: 147 t/h
  hydrogenRatio: 6.3
  basis: mole
  composition:
    nC5: 0.40 %
    iC5: 0.45 %
    MCP: 0.16 %
    nC6: 3.60 %
    MP2: 7.30 %
    CH: 4.00 %
    BZ: 1.10 %
    nC7: 3.46 %
    MH2: 11.5 %
    MCH: 5.30 %
    TOL: 3.90 %
    nC8: 3.20 %
    iC8: 10.8 %
    N8: 4.00 %
    EB: 7.05 %
    nC9: 3.50 %
    iC9: 6.80 %
    N9: 5.40 %
    A9: 5.45 %
    nC10: 5.40 %
    N10: 1.15 %
    A10: 2.48 %
    nC11: 2.70 %
    A11: 0.90 %

# Assumed: radial flow to a center pipe of half the diameter. Axial beds would lose all the pressure.
units:
  bed1:
    type: bed
    flow: radial
    length: 4.902 m
    diameter: 2.438 m
    innerDiameter: 1.2 m
    catalystMass: 9.13 t
    pressureDrop: ergun
  heater1: {type: heater, T: 495 degC}
  bed2:
    type: bed
    flow: radial
    length: 5.41 m
    diameter: 2.819 m
    innerDiameter: 1.4 m
    catalystMass: 13.82 t
    pressureDrop: ergun
  heater2: {type: heater, T: 495 degC}
  bed3:
    type: bed
    flow: radial
    length: 6.452 m
    diameter: 2.971 m
    innerDiameter: 1.5 m
    catalystMass: 22.82 t
    pressureDrop: ergun
  heater3: {type: heater, T: 495 degC}
  bed4:
    type: bed
    flow: radial
    length: 8.208 m
    diameter: 3.505 m
    innerDiameter: 1.8 m
    catalystMass: 42.58 t
    pressureDrop: ergun

# The isoparaffin lumps' octane numbers. Those of C6 and C7 are of the branched isomers at equilibrium,
# and the heavier ones continue the trend. The paper gives no octane number to check them against.
quality:
  RON: {MP2: 79, MH2: 63, iC8: 47, iC9: 31, iC10: 15, iC11: 0}
  MON: {MP2: 79, MH2: 65, iC8: 51, iC9: 37, iC10: 23, iC11: 9}

# At the usual 1e-6 the fast dehydrogenations leave ripples of 0.002 K, which spoil derivatives.
solver: {tolerance: 1e-7}

# The usual conditions that the paper's introduction gives.
ranges:
  catalyst:
    feed.T: [450 degC, 550 degC]
    bed2.inletT: [450 degC, 550 degC]
    bed3.inletT: [450 degC, 550 degC]
    bed4.inletT: [450 degC, 550 degC]
    bed1.maxT: [450 degC, 550 degC]
    bed2.maxT: [450 degC, 550 degC]
    bed3.maxT: [450 degC, 550 degC]
    bed4.maxT: [450 degC, 550 degC]
    feed.hydrogenRatio: [3, 8]

calibration:
  data: data/reformer-plant.csv
  free:
    - kinetics.dehydrogenation.activity
    - kinetics.dehydrocyclization.activity
    - kinetics.isomerization.activity
    - kinetics.paraffinCracking.activity
    - kinetics.dealkylation.activity
  measurements:
    reformate: {analysis: C5+, sd: 0.5 %}
    bed*.deltaT: {sd: 1 K}
  objective: squares
  screen: false

validation: {include: validation/reformer.yaml}
