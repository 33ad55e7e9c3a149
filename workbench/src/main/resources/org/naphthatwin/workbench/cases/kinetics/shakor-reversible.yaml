# One kinetics set, from the steps that shakor.yaml lists as printed.
#
# Steps 34 to 40, 69 and 71 are the reverses of others. Equilibrium leaves so little naphthene that
# the printed steps 1 to 5 would, if reversible, open every ring in the feed. So steps 1 to 6 take
# the constants of their printed reverses, through the equilibrium at 766 K and 8.5 bar of hydrogen,
# and the constants of 1 to 5 go to steps 56 to 60, which lead from paraffins to aromatics.
source: Shakor's network, with each opposite pair as one reversible step.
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
  # Assumed: with the printed 55 kcal/mol and 0.433, and true heats, the last bed runs away at
  # 30 bar or 540 degC, where the paper reports ordinary results. One plant case cannot fix them.
  # From experience, coke slows it less than the rest; else the yield would rise with age.
  paraffinCracking: {E: 35 kcal/mol, hydrogenOrder: 0, cokeExponent: 0.7}
  naphtheneCracking: {E: 55 kcal/mol, pressureExponent: 0.433, hydrogenOrder: 0}
  dealkylation: {E: 40 kcal/mol, pressureExponent: 0.5, hydrogenOrder: 0, site: metal}
  ringClosure: {E: 45 kcal/mol, pressureExponent: -0.7}
reactions:
  r1: {equation: P11 <=> N11 + H2, family: ringClosure, k: 0.000651}
  r2: {equation: P10 <=> N10 + H2, family: ringClosure, k: 0.000553}
  r3: {equation: P9 <=> N9 + H2, family: ringClosure, k: 0.000662}
  r4: {equation: P8 <=> N8 + H2, family: ringClosure, k: 0.0003}
  r5: {equation: P7 <=> MCH + H2, family: ringClosure, k: 0.000383}
  r6: {equation: P6 <=> CH + H2, family: ringClosure, k: 0.000263}
  r7: {equation: P6 <=> MCP + H2, family: dehydrocyclization, k: 0.0042}
  r8: {equation: P11 + H2 -> P10 + C1, family: paraffinCracking, k: 0.0075}
  r9: {equation: P11 + H2 -> P9 + C2, family: paraffinCracking, k: 0.01}
  r10: {equation: P11 + H2 -> P8 + C3, family: paraffinCracking, k: 0.0135}
  r11: {equation: P11 + H2 -> P7 + P4, family: paraffinCracking, k: 0.0135}
  r12: {equation: P11 + H2 -> P6 + P5, family: paraffinCracking, k: 0.0191}
  r13: {equation: P10 + H2 -> P9 + C1, family: paraffinCracking, k: 0.0015}
  r14: {equation: P10 + H2 -> P8 + C2, family: paraffinCracking, k: 0.0054}
  r15: {equation: P10 + H2 -> P7 + C3, family: paraffinCracking, k: 0.016}
  r16: {equation: P10 + H2 -> P6 + P4, family: paraffinCracking, k: 0.0095}
  r17: {equation: P10 + H2 -> 2 P5, family: paraffinCracking, k: 0.0095}
  r18: {equation: P9 + H2 -> P8 + C1, family: paraffinCracking, k: 0.003}
  r19: {equation: P9 + H2 -> P7 + C2, family: paraffinCracking, k: 0.0039}
  r20: {equation: P9 + H2 -> P6 + C3, family: paraffinCracking, k: 0.0068}
  r21: {equation: P9 + H2 -> P5 + P4, family: paraffinCracking, k: 0.0058}
  r22: {equation: P8 + H2 -> P7 + C1, family: paraffinCracking, k: 0.0019}
  r23: {equation: P8 + H2 -> P6 + C2, family: paraffinCracking, k: 0.0056}
  r24: {equation: P8 + H2 -> P5 + C3, family: paraffinCracking, k: 0.0034}
  r25: {equation: P8 + H2 -> 2 P4, family: paraffinCracking, k: 0.007}
  r26: {equation: P7 + H2 -> P6 + C1, family: paraffinCracking, k: 0.0027}
  r27: {equation: P7 + H2 -> P5 + C2, family: paraffinCracking, k: 0.0018}
  r28: {equation: P7 + H2 -> P4 + C3, family: paraffinCracking, k: 0.0043}
  r29: {equation: P6 + H2 -> P5 + C1, family: paraffinCracking, k: 0.0018}
  r30: {equation: P6 + H2 -> P4 + C2, family: paraffinCracking, k: 0.0016}
  r31: {equation: P6 + H2 -> 2 C3, family: paraffinCracking, k: 0.0025}
  r32: {equation: P5 + H2 -> P4 + C1, family: paraffinCracking, k: 0.0018}
  r33: {equation: P5 + H2 -> C3 + C2, family: paraffinCracking, k: 0.0022}
  r41: {equation: N11 + H2 -> N10 + C1, family: naphtheneCracking, k: 0.0134}
  r42: {equation: N11 + H2 -> N9 + C2, family: naphtheneCracking, k: 0.0134}
  r43: {equation: N11 + H2 -> N8 + C3, family: naphtheneCracking, k: 0.008}
  r44: {equation: N10 + H2 -> N9 + C1, family: naphtheneCracking, k: 0.0134}
  r45: {equation: N10 + H2 -> N8 + C2, family: naphtheneCracking, k: 0.0134}
  r46: {equation: N10 + H2 -> MCH + C3, family: naphtheneCracking, k: 0.008}
  r47: {equation: N9 + H2 -> N8 + C1, family: naphtheneCracking, k: 0.0127}
  r48: {equation: N9 + H2 -> MCH + C2, family: naphtheneCracking, k: 0.0127}
  r49: {equation: N8 + H2 -> MCH + C1, family: naphtheneCracking, k: 0.0007}
  r50: {equation: N11 <=> A11 + 3 H2, family: dehydrogenation, k: 0.674}
  r51: {equation: N10 <=> A10 + 3 H2, family: dehydrogenation, k: 0.32}
  r52: {equation: N9 <=> A9 + 3 H2, family: dehydrogenation, k: 0.221}
  r53: {equation: N8 <=> EB + 3 H2, family: dehydrogenation, k: 0.215}
  r54: {equation: MCH <=> TOL + 3 H2, family: dehydrogenation, k: 0.0788}
  r55: {equation: CH <=> BZ + 3 H2, family: dehydrogenation, k: 0.137}
  r56: {equation: P11 <=> A11 + 4 H2, family: dehydrocyclization, k: 0.0356}
  r57: {equation: P10 <=> A10 + 4 H2, family: dehydrocyclization, k: 0.0243}
  r58: {equation: P9 <=> A9 + 4 H2, family: dehydrocyclization, k: 0.05}
  r59: {equation: P8 <=> EB + 4 H2, family: dehydrocyclization, k: 0.0266}
  r60: {equation: P7 <=> TOL + 4 H2, family: dehydrocyclization, k: 0.0076}
  r61: {equation: A11 + H2 -> A10 + C1, family: dealkylation, k: 0.0006}
  r62: {equation: A11 + H2 -> A9 + C2, family: dealkylation, k: 0.0006}
  r63: {equation: A10 + H2 -> A9 + C1, family: dealkylation, k: 0.0006}
  r64: {equation: A10 + H2 -> EB + C2, family: dealkylation, k: 0.0006}
  r65: {equation: A10 + H2 -> TOL + C3, family: dealkylation, k: 0}
  r66: {equation: A9 + H2 -> EB + C1, family: dealkylation, k: 0.0005}
  r67: {equation: A9 + H2 -> TOL + C2, family: dealkylation, k: 0.0005}
  r68: {equation: EB + H2 -> TOL + C1, family: dealkylation, k: 0.0001}
  r70: {equation: MCP <=> CH, family: isomerization, k: 0.0238}
