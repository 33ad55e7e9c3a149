# The 71 steps of Shakor (2011), Tables 5 and 6, with hydrogen added and the three unbalanced steps
# mended. Rates are first order in moles for each mole of feed, which has 7.91 carbon atoms. The
# reference state is assumed. A family that Table 5 leaves out takes the energy of the nearest that it
# has: that of its reverse, or of cracking for the cracking of naphthenes.
sets:
  default: {include: shakor-reversible.yaml}
  typical: {include: typical-reformer.yaml}
  as-printed:
    source: Shakor (2011), Tables 5 and 6. Opposite steps are independent, so they ignore equilibrium.
    phase: vapor
    basis: feed-ratio
    reference: 7.91
    rateUnit: kmol/(kg.h)
    referenceT: 766 K
    referenceP: 10 bar
    lumps: {include: shakor-lumps.yaml}
    families:
      dehydrogenation: {E: 30 kcal/mol, site: metal}
      dehydrocyclization: {E: 45 kcal/mol, pressureExponent: -0.7}
      isomerization: {E: 21 kcal/mol, pressureExponent: 0.37}
      paraffinCracking: {E: 55 kcal/mol, pressureExponent: 0.433, hydrogenOrder: 0}
      naphtheneCracking: {E: 55 kcal/mol, pressureExponent: 0.433, hydrogenOrder: 0}
      dealkylation: {E: 40 kcal/mol, pressureExponent: 0.5, hydrogenOrder: 0, site: metal}
      ringOpening: {E: 45 kcal/mol, hydrogenOrder: 0}
      aromaticOpening: {E: 45 kcal/mol, hydrogenOrder: 0}
      hydrogenation: {E: 30 kcal/mol, hydrogenOrder: 0, site: metal}
    reactions:
      r1: {equation: P11 -> N11 + H2, family: dehydrocyclization, k: 0.0356}
      r2: {equation: P10 -> N10 + H2, family: dehydrocyclization, k: 0.0243}
      r3: {equation: P9 -> N9 + H2, family: dehydrocyclization, k: 0.0500}
      r4: {equation: P8 -> N8 + H2, family: dehydrocyclization, k: 0.0266}
      r5: {equation: P7 -> MCH + H2, family: dehydrocyclization, k: 0.0076}
      r6: {equation: P6 -> CH + H2, family: dehydrocyclization, k: 0.0000}
      r7: {equation: P6 -> MCP + H2, family: dehydrocyclization, k: 0.0042}
      r8: {equation: P11 + H2 -> P10 + C1, family: paraffinCracking, k: 0.0075}
      r9: {equation: P11 + H2 -> P9 + C2, family: paraffinCracking, k: 0.0100}
      r10: {equation: P11 + H2 -> P8 + C3, family: paraffinCracking, k: 0.0135}
      r11: {equation: P11 + H2 -> P7 + P4, family: paraffinCracking, k: 0.0135}
      r12: {equation: P11 + H2 -> P6 + P5, family: paraffinCracking, k: 0.0191}
      r13: {equation: P10 + H2 -> P9 + C1, family: paraffinCracking, k: 0.0015}
      r14: {equation: P10 + H2 -> P8 + C2, family: paraffinCracking, k: 0.0054}
      r15: {equation: P10 + H2 -> P7 + C3, family: paraffinCracking, k: 0.0160}
      r16: {equation: P10 + H2 -> P6 + P4, family: paraffinCracking, k: 0.0095}
      r17: {equation: P10 + H2 -> 2 P5, family: paraffinCracking, k: 0.0095}
      r18: {equation: P9 + H2 -> P8 + C1, family: paraffinCracking, k: 0.0030}
      r19: {equation: P9 + H2 -> P7 + C2, family: paraffinCracking, k: 0.0039}
      r20: {equation: P9 + H2 -> P6 + C3, family: paraffinCracking, k: 0.0068}
      r21: {equation: P9 + H2 -> P5 + P4, family: paraffinCracking, k: 0.0058}
      r22: {equation: P8 + H2 -> P7 + C1, family: paraffinCracking, k: 0.0019}
      r23: {equation: P8 + H2 -> P6 + C2, family: paraffinCracking, k: 0.0056}
      r24: {equation: P8 + H2 -> P5 + C3, family: paraffinCracking, k: 0.0034}
      r25: {equation: P8 + H2 -> 2 P4, family: paraffinCracking, k: 0.0070}
      r26: {equation: P7 + H2 -> P6 + C1, family: paraffinCracking, k: 0.0027}
      r27: {equation: P7 + H2 -> P5 + C2, family: paraffinCracking, k: 0.0018}
      r28: {equation: P7 + H2 -> P4 + C3, family: paraffinCracking, k: 0.0043}
      r29: {equation: P6 + H2 -> P5 + C1, family: paraffinCracking, k: 0.0018}
      r30: {equation: P6 + H2 -> P4 + C2, family: paraffinCracking, k: 0.0016}
      r31: {equation: P6 + H2 -> 2 C3, family: paraffinCracking, k: 0.0025}
      r32: {equation: P5 + H2 -> P4 + C1, family: paraffinCracking, k: 0.0018}
      r33: {equation: P5 + H2 -> C3 + C2, family: paraffinCracking, k: 0.0022}
      r34: {equation: N11 + H2 -> P11, family: ringOpening, k: 0.0050}
      r35: {equation: N10 + H2 -> P10, family: ringOpening, k: 0.0054}
      r36: {equation: N9 + H2 -> P9, family: ringOpening, k: 0.0054}
      r37: {equation: N8 + H2 -> P8, family: ringOpening, k: 0.0025}
      r38: {equation: MCH + H2 -> P7, family: ringOpening, k: 0.0019}
      r39: {equation: CH + H2 -> P6, family: ringOpening, k: 0.0204}
      r40: {equation: MCP + H2 -> P6, family: ringOpening, k: 0.0008}
      r41: {equation: N11 + H2 -> N10 + C1, family: naphtheneCracking, k: 0.0134}
      r42: {equation: N11 + H2 -> N9 + C2, family: naphtheneCracking, k: 0.0134}
      r43: {equation: N11 + H2 -> N8 + C3, family: naphtheneCracking, k: 0.0080}
      r44: {equation: N10 + H2 -> N9 + C1, family: naphtheneCracking, k: 0.0134}
      r45: {equation: N10 + H2 -> N8 + C2, family: naphtheneCracking, k: 0.0134}
      r46: {equation: N10 + H2 -> MCH + C3, family: naphtheneCracking, k: 0.0080}
      r47: {equation: N9 + H2 -> N8 + C1, family: naphtheneCracking, k: 0.0127}
      r48: {equation: N9 + H2 -> MCH + C2, family: naphtheneCracking, k: 0.0127}
      r49: {equation: N8 + H2 -> MCH + C1, family: naphtheneCracking, k: 0.0007}
      r50: {equation: N11 -> A11 + 3 H2, family: dehydrogenation, k: 0.6738}
      r51: {equation: N10 -> A10 + 3 H2, family: dehydrogenation, k: 0.3198}
      r52: {equation: N9 -> A9 + 3 H2, family: dehydrogenation, k: 0.2205}
      r53: {equation: N8 -> EB + 3 H2, family: dehydrogenation, k: 0.2150}
      r54: {equation: MCH -> TOL + 3 H2, family: dehydrogenation, k: 0.0788}
      r55: {equation: CH -> BZ + 3 H2, family: dehydrogenation, k: 0.1368}
      r56: {equation: A11 + 4 H2 -> P11, family: aromaticOpening, k: 0.0016}
      r57: {equation: A10 + 4 H2 -> P10, family: aromaticOpening, k: 0.0016}
      r58: {equation: A9 + 4 H2 -> P9, family: aromaticOpening, k: 0.0016}
      r59: {equation: EB + 4 H2 -> P8, family: aromaticOpening, k: 0.0011}
      r60: {equation: TOL + 4 H2 -> P7, family: aromaticOpening, k: 0.0016}
      r61: {equation: A11 + H2 -> A10 + C1, family: dealkylation, k: 0.0006}
      r62: {equation: A11 + H2 -> A9 + C2, family: dealkylation, k: 0.0006}
      r63: {equation: A10 + H2 -> A9 + C1, family: dealkylation, k: 0.0006}
      r64: {equation: A10 + H2 -> EB + C2, family: dealkylation, k: 0.0006}
      r65: {equation: A10 + H2 -> TOL + C3, family: dealkylation, k: 0.0000}
      r66: {equation: A9 + H2 -> EB + C1, family: dealkylation, k: 0.0005}
      r67: {equation: A9 + H2 -> TOL + C2, family: dealkylation, k: 0.0005}
      r68: {equation: EB + H2 -> TOL + C1, family: dealkylation, k: 0.0001}
      r69: {equation: BZ + 3 H2 -> CH, family: hydrogenation, k: 0.0015}
      r70: {equation: MCP -> CH, family: isomerization, k: 0.0238}
      r71: {equation: CH -> MCP, family: isomerization, k: 0.0040}
