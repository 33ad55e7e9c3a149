# The 54 steps of Annam (2022), Table 3.3.
sets:
  # Annam's energies run from 3 to 400 kJ/mol and break the equilibria, so those here are assumed, as
  # in light-naphtha.yaml. Ring opening and cracking are steeper, as cracking is in his table, so a hot
  # bed runs away. He gives no outlet analyses to fix them: their activities are set so that a bed that
  # only dries out does not run away. Steps that take hydrogen run one way, since in the catalyst's window their reverses are
  # negligible. Steps 55 to 59 are ours, as he leaves C7 out. MH2 stands for all branched heptanes.
  default:
    source: Annam's network with each pair of isomerizations as one reversible step; our constants.
    phase: bulk
    basis: mole-fraction
    rateUnit: kmol/(m3.h)
    referenceT: 170 degC
    # A pressure exponent of 1 makes a step first order in the partial pressure of hydrogen.
    referenceP: 30 bar
    families:
      butanes: {E: 100 kJ/mol}
      pentanes: {E: 100 kJ/mol}
      hexanes: {E: 90 kJ/mol}
      methylShift: {E: 70 kJ/mol}
      branching: {E: 80 kJ/mol}
      neohexane: {E: 90 kJ/mol}
      naphthenes: {E: 70 kJ/mol}
      saturation: {E: 50 kJ/mol, site: metal, pressureExponent: 1}
      ringOpening: {E: 125 kJ/mol, site: metal, pressureExponent: 1, activity: 0.2}
      cracking: {E: 150 kJ/mol, pressureExponent: 1, activity: 0.2}
      heptaneCracking: {E: 120 kJ/mol, pressureExponent: 1}
    reactions:
      r1: {equation: nC5 <=> iC5, family: pentanes, k: 40}
      r3: {equation: nC6 <=> MP2, family: hexanes, k: 30}
      r5: {equation: nC6 <=> MP3, family: hexanes, k: 20}
      r7: {equation: MP2 <=> MP3, family: methylShift, k: 40}
      r9: {equation: MP2 <=> DMB22, family: neohexane, k: 8}
      r11: {equation: MP2 <=> DMB23, family: branching, k: 30}
      r13: {equation: MP3 <=> DMB22, family: neohexane, k: 4}
      r15: {equation: MP3 <=> DMB23, family: branching, k: 20}
      r18: {equation: DMB23 <=> DMB22, family: neohexane, k: 100}
      r19: {equation: BZ + 3 H2 -> CH, family: saturation, k: 400}
      r21: {equation: BZ + 3 H2 -> MCP, family: saturation, k: 400}
      r23: {equation: CH <=> MCP, family: naphthenes, k: 50}
      r26: {equation: CH + H2 -> nC6, family: ringOpening, k: 4}
      r28: {equation: MCP + H2 -> MP2, family: ringOpening, k: 1.6}
      r30: {equation: MCP + H2 -> MP3, family: ringOpening, k: 1.6}
      r32: {equation: MCP + H2 -> DMB22, family: ringOpening, k: 0.4}
      r34: {equation: MCP + H2 -> DMB23, family: ringOpening, k: 0.4}
      r35: {equation: CP + H2 -> nC5, family: ringOpening, k: 1.5}
      r37: {equation: nC4 <=> iC4, family: butanes, k: 4}
      r39: {equation: nC5 + H2 -> C3 + C2, family: cracking, k: 0.03}
      r40: {equation: nC5 + H2 -> nC4 + C1, family: cracking, k: 0.02}
      r41: {equation: iC5 + H2 -> iC4 + C1, family: cracking, k: 0.08}
      r42: {equation: nC6 + H2 -> 2 C3, family: cracking, k: 0.02}
      r43: {equation: nC6 + H2 -> nC5 + C1, family: cracking, k: 0.005}
      r44: {equation: nC6 + H2 -> nC4 + C2, family: cracking, k: 0.015}
      r45: {equation: MP2 + H2 -> iC4 + C2, family: cracking, k: 0.03}
      r46: {equation: MP2 + H2 -> iC5 + C1, family: cracking, k: 0.01}
      r47: {equation: MP2 + H2 -> nC5 + C1, family: cracking, k: 0.01}
      r48: {equation: MP2 + H2 -> 2 C3, family: cracking, k: 0.04}
      r49: {equation: MP3 + H2 -> iC5 + C1, family: cracking, k: 0.01}
      r50: {equation: MP3 + H2 -> nC4 + C2, family: cracking, k: 0.05}
      r51: {equation: MP3 + H2 -> nC5 + C1, family: cracking, k: 0.01}
      r52: {equation: DMB22 + H2 -> iC5 + C1, family: cracking, k: 0.03}
      r53: {equation: DMB22 + H2 -> iC4 + C2, family: cracking, k: 0.09}
      r54: {equation: DMB23 + H2 -> iC5 + C1, family: cracking, k: 0.1}
      r55: {equation: nC7 + H2 -> C3 + iC4, family: heptaneCracking, k: 20}
      r56: {equation: TOL + 3 H2 -> MCH, family: saturation, k: 800}
      r57: {equation: MCH + H2 -> MH2, family: ringOpening, k: 4}
      r58: {equation: nC7 <=> MH2, family: hexanes, k: 100}
      r59: {equation: MH2 + H2 -> C3 + iC4, family: heptaneCracking, k: 20}
  as-printed:
    source: >-
      Annam (2022), Table 3.3, before his tuning; read in hours and kmol/m3 of bed, with true heats of
      reaction. These constants break thermodynamics.
    phase: bulk
    basis: concentration
    reference: 1 kmol/m3
    rateUnit: kmol/(m3.h)
    referenceT: 170 degC
    families:
      isomerization: {}
      saturation: {site: metal}
      ringOpening: {site: metal}
      cracking: {}
    reactions:
      r1: {equation: nC5 -> iC5, family: isomerization, k0: 2.7477e19, E: 148.93 kJ/mol}
      r2: {equation: iC5 -> nC5, family: isomerization, k0: 4.15882e19, E: 154.28 kJ/mol}
      r3: {equation: nC6 -> MP2, family: isomerization, k0: 1.94523e11, E: 143.17 kJ/mol}
      r4: {equation: MP2 -> nC6, family: isomerization, k0: 2.39315e11, E: 151.41 kJ/mol}
      r5: {equation: nC6 -> MP3, family: isomerization, k0: 6.01132e21, E: 150.98 kJ/mol}
      r6: {equation: MP3 -> nC6, family: isomerization, k0: 1.69422e22, E: 155.92 kJ/mol}
      r7: {equation: MP2 -> MP3, family: isomerization, k0: 7.74408e19, E: 152.96 kJ/mol}
      r8: {equation: MP3 -> MP2, family: isomerization, k0: 7.74408e19, E: 149.95 kJ/mol}
      r9: {equation: MP2 -> DMB22, family: isomerization, k0: 1.44202e15, E: 127.28 kJ/mol}
      r10: {equation: DMB22 -> MP2, family: isomerization, k0: 4.06415e16, E: 139.07 kJ/mol}
      r11: {equation: MP2 -> DMB23, family: isomerization, k0: 574076810.7, E: 64.5 kJ/mol}
      r12: {equation: DMB23 -> MP2, family: isomerization, k0: 46662715040, E: 77.06 kJ/mol}
      r13: {equation: MP3 -> DMB22, family: isomerization, k0: 2.39315e14, E: 146.14 kJ/mol}
      r14: {equation: DMB22 -> MP3, family: isomerization, k0: 3.30347e15, E: 160.28 kJ/mol}
      r15: {equation: MP3 -> DMB23, family: isomerization, k0: 2.23342e13, E: 98.28 kJ/mol}
      r16: {equation: DMB23 -> MP3, family: isomerization, k0: 2.23342e14, E: 105.4 kJ/mol}
      r17: {equation: DMB22 -> DMB23, family: isomerization, k0: 12559432.16, E: 3.51 kJ/mol}
      r18: {equation: DMB23 -> DMB22, family: isomerization, k0: 42556901.91, E: 4.79 kJ/mol}
      r19: {equation: BZ + 3 H2 -> CH, family: saturation, k0: 1.4756e34, E: 180.2 kJ/mol}
      r20: {equation: CH -> BZ + 3 H2, family: saturation, k0: 5e26, E: 400.43 kJ/mol}
      r21: {equation: BZ + 3 H2 -> MCP, family: saturation, k0: 1.44202e30, E: 187.05 kJ/mol}
      r22: {equation: MCP -> BZ + 3 H2, family: saturation, k0: 5e28, E: 300.79 kJ/mol}
      r23: {equation: CH -> MCP, family: isomerization, k0: 7294071.301, E: 51.08 kJ/mol}
      r24: {equation: MCP -> CH, family: isomerization, k0: 3154786.722, E: 341.89 kJ/mol}
      r25: {equation: nC6 -> CH + H2, family: ringOpening, k0: 3.70655e13, E: 129.75 kJ/mol}
      r26: {equation: CH + H2 -> nC6, family: ringOpening, k0: 33804148770, E: 88.64 kJ/mol}
      r27: {equation: MP2 -> MCP + H2, family: ringOpening, k0: 7.39554e16, E: 135.45 kJ/mol}
      r28: {equation: MCP + H2 -> MP2, family: ringOpening, k0: 1.02087e12, E: 129.29 kJ/mol}
      r29: {equation: MP3 -> MCP + H2, family: ringOpening, k0: 3.62218e18, E: 154.54 kJ/mol}
      r30: {equation: MCP + H2 -> MP3, family: ringOpening, k0: 7.56781e13, E: 98.63 kJ/mol}
      r31: {equation: DMB22 -> MCP + H2, family: ringOpening, k0: 3.15479e17, E: 150.29 kJ/mol}
      r32: {equation: MCP + H2 -> DMB22, family: ringOpening, k0: 48861861048, E: 102.35 kJ/mol}
      r33: {equation: DMB23 -> MCP + H2, family: ringOpening, k0: 1.14543e15, E: 168.13 kJ/mol}
      r34: {equation: MCP + H2 -> DMB23, family: ringOpening, k0: 50000000000, E: 90.7 kJ/mol}
      r35: {equation: CP + H2 -> nC5, family: ringOpening, k0: 3.88124e24, E: 177.32 kJ/mol}
      r36: {equation: nC5 -> CP + H2, family: ringOpening, k0: 3.53973e14, E: 222.9 kJ/mol}
      r37: {equation: nC4 -> iC4, family: isomerization, k0: 2.56431e16, E: 59.8 kJ/mol}
      r38: {equation: iC4 -> nC4, family: isomerization, k0: 1.61797e15, E: 54.08 kJ/mol}
      r39: {equation: nC5 + H2 -> C3 + C2, family: cracking, k0: 1.50998e14, E: 330.28 kJ/mol}
      r40: {equation: nC5 + H2 -> nC4 + C1, family: cracking, k0: 7.56781e28, E: 329.06 kJ/mol}
      r41: {equation: iC5 + H2 -> iC4 + C1, family: cracking, k0: 7.39554e33, E: 284.97 kJ/mol}
      r42: {equation: nC6 + H2 -> 2 C3, family: cracking, k0: 8.689e13, E: 166.32 kJ/mol}
      r43: {equation: nC6 + H2 -> nC5 + C1, family: cracking, k0: 9.97631e13, E: 165.82 kJ/mol}
      r44: {equation: nC6 + H2 -> nC4 + C2, family: cracking, k0: 3.15479e13, E: 112.05 kJ/mol}
      r45: {equation: MP2 + H2 -> iC4 + C2, family: cracking, k0: 3.53973e28, E: 265 kJ/mol}
      r46: {equation: MP2 + H2 -> iC5 + C1, family: cracking, k0: 3.53973e16, E: 264 kJ/mol}
      r47: {equation: MP2 + H2 -> nC5 + C1, family: cracking, k0: 3.53973e28, E: 263.5 kJ/mol}
      r48: {equation: MP2 + H2 -> 2 C3, family: cracking, k0: 4.25569e30, E: 265 kJ/mol}
      r49: {equation: MP3 + H2 -> iC5 + C1, family: cracking, k0: 2.23342e34, E: 295.62 kJ/mol}
      r50: {equation: MP3 + H2 -> nC4 + C2, family: cracking, k0: 147560461.3, E: 295 kJ/mol}
      r51: {equation: MP3 + H2 -> nC5 + C1, family: cracking, k0: 397164117.4, E: 295.19 kJ/mol}
      r52: {equation: DMB22 + H2 -> iC5 + C1, family: cracking, k0: 125594321.6, E: 294 kJ/mol}
      r53: {equation: DMB22 + H2 -> iC4 + C2, family: cracking, k0: 3.38041e31, E: 294.22 kJ/mol}
      r54: {equation: DMB23 + H2 -> iC5 + C1, family: cracking, k0: 3.45915e23, E: 278.81 kJ/mol}
