# One kinetics set: the 36 steps of Chekantsev et al. (2014), Table 4, which Ahmed et al. (2018) also
# use. Each opposite pair is one reversible step. A case states referenceT, the mean temperature of
# its bed, and fits the families' activities.
#
# "Gas" is one broken C-C bond, so each cracking step takes one H2 and is balanced. Where the bond
# breaks is assumed: mostly near the middle. Steps 37 to 41 are ours. C7 rings react as C6 rings do,
# butanes isomerize, and some rings crack as they open. The plants gain pentanes and butanes as they lose rings; if hexanes made that
# gain, the beds would run away well inside their catalysts' windows.
#
# Chekantsev gives no activation energies. Those here are assumed. They lie in the span of Acar's and
# Annam's, in the usual order: saturation < isomerization < cracking. No data fix the cracking of C4 to
# C6 paraffins, so a case sets it such that a few percent crack at the top of its window.
source: Chekantsev's network, made reversible and balanced, with constants of our own.
phase: bulk
basis: mole-fraction
rateUnit: kmol/(m3.h)
# A pressure exponent of 1 makes a step first order in the partial pressure of hydrogen.
referenceP: 30 bar
families:
  butanes: {E: 100 kJ/mol}
  pentanes: {E: 100 kJ/mol}
  hexanes: {E: 90 kJ/mol}
  methylShift: {E: 70 kJ/mol}
  branching: {E: 80 kJ/mol}
  neohexane: {E: 90 kJ/mol}
  heptanes: {E: 80 kJ/mol}
  naphthenes: {E: 70 kJ/mol}
  saturation: {E: 50 kJ/mol, site: metal, pressureExponent: 1}
  cyclopentane: {E: 90 kJ/mol, site: metal, pressureExponent: 1}
  ringOpening: {E: 90 kJ/mol, site: metal, pressureExponent: 1}
  ringCracking: {E: 90 kJ/mol, site: metal, pressureExponent: 1}
  butaneCracking: {E: 130 kJ/mol, pressureExponent: 1}
  cracking: {E: 130 kJ/mol, pressureExponent: 1}
  heptaneCracking: {E: 100 kJ/mol, pressureExponent: 1}
reactions:
  r1: {equation: nC5 <=> iC5, family: pentanes, k: 100}
  r3: {equation: nC6 <=> MP2, family: hexanes, k: 75}
  r5: {equation: nC6 <=> MP3, family: hexanes, k: 50}
  r8: {equation: MP2 <=> DMB23, family: branching, k: 400}
  r9: {equation: DMB23 <=> DMB22, family: neohexane, k: 100}
  r11: {equation: nC7 <=> MH2, family: heptanes, k: 100}
  r13: {equation: MCP <=> CH, family: naphthenes, k: 100}
  r15: {equation: MP3 <=> MP2, family: methylShift, k: 500}
  r17: {equation: CP + H2 -> nC5, family: cyclopentane, k: 10}
  r18: {equation: CP + H2 -> iC5, family: cyclopentane, k: 10}
  r19: {equation: nC4 + H2 -> 0.5 C1 + C2 + 0.5 C3, family: butaneCracking, k: 0.01}
  r20: {equation: iC4 + H2 -> C1 + C3, family: butaneCracking, k: 0.01}
  r21: {equation: nC5 + H2 -> 0.25 C1 + 0.75 C2 + 0.75 C3 + 0.25 nC4, family: cracking, k: 0.01}
  r22: {equation: iC5 + H2 -> 0.25 C1 + 0.75 C2 + 0.75 C3 + 0.25 iC4, family: cracking, k: 0.02}
  r23: {equation: nC6 + H2 -> 0.25 C1 + 0.25 C2 + C3 + 0.25 nC4 + 0.25 nC5, family: cracking, k: 0.015}
  r24: {equation: MP2 + H2 -> 0.25 C1 + 0.25 C2 + C3 + 0.25 iC4 + 0.25 iC5, family: cracking, k: 0.02}
  r25: {equation: MP3 + H2 -> 0.25 C1 + 0.25 C2 + C3 + 0.25 iC4 + 0.25 iC5, family: cracking, k: 0.02}
  r26: {equation: DMB23 + H2 -> 0.25 C1 + 0.25 C2 + C3 + 0.25 iC4 + 0.25 iC5, family: cracking, k: 0.04}
  r27: {equation: DMB22 + H2 -> 0.25 C1 + 0.25 C2 + C3 + 0.25 iC4 + 0.25 iC5, family: cracking, k: 0.04}
  r28: {equation: nC7 + H2 -> C3 + nC4, family: heptaneCracking, k: 20}
  r29: {equation: MH2 + H2 -> C3 + iC4, family: heptaneCracking, k: 200}
  r30: {equation: CH + H2 -> nC6, family: ringOpening, k: 20}
  r31: {equation: MCP + H2 -> MP2, family: ringOpening, k: 8}
  r32: {equation: MCP + H2 -> MP3, family: ringOpening, k: 8}
  r33: {equation: MCP + H2 -> DMB22, family: ringOpening, k: 2}
  r34: {equation: MCP + H2 -> DMB23, family: ringOpening, k: 2}
  r35: {equation: BZ + 3 H2 -> CH, family: saturation, k: 500}
  r36: {equation: BZ + 3 H2 -> MCP, family: saturation, k: 500}
  r37: {equation: nC4 <=> iC4, family: butanes, k: 10}
  r38: {equation: MCP + 2 H2 -> 0.7 C1 + 0.3 C2 + 0.3 iC4 + 0.7 iC5, family: ringCracking, k: 10}
  r39: {equation: CH + 2 H2 -> 0.7 C1 + 0.3 C2 + 0.3 iC4 + 0.7 iC5, family: ringCracking, k: 10}
  r40: {equation: TOL + 3 H2 -> MCH, family: saturation, k: 1000}
  r41: {equation: MCH + H2 -> MH2, family: ringOpening, k: 20}
