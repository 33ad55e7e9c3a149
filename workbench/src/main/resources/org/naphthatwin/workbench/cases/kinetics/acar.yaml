# The 48 steps of Acar (2015), tables 3.2 to 3.4, with the slips of table A.5 mended.
sets:
  default:
    source: >-
      Acar's network with each opposite pair as one reversible step. The constants are starting
      values of ours, which the calibration scales by family.
    phase: liquid
    basis: mole-fraction
    rateUnit: mol/(kg.s)
    referenceT: 175 degC
    # The fast steps end at equilibrium, which shows errors in Gibbs energies as small as 0.1 kJ/mol.
    gibbsShifts: {DMB23: 0 kJ/mol, MP3: 0 kJ/mol}
    families:
      butanes: {E: 60 kJ/mol}
      # Rings and heptanes compete for the acid sites, so a high X-factor slows the three slow steps.
      pentanes:
        E: 60 kJ/mol
        inhibition: {include: ring-adsorption.yaml}
      hexanes:
        E: 60 kJ/mol
        inhibition: {include: ring-adsorption.yaml}
      dimethylbutane:
        E: 60 kJ/mol
        inhibition: {include: ring-adsorption.yaml}
      # Off, since this plant's analyses give all C7 as n-heptane, in the feed and the product alike.
      # Where a laboratory tells them apart, an activity of 1 isomerizes heptanes as fast as hexanes.
      heptanes:
        E: 60 kJ/mol
        activity: 0
        inhibition: {include: ring-adsorption.yaml}
      methylShifts: {E: 60 kJ/mol}
      naphthenes: {E: 75 kJ/mol}
      saturation: {E: 70 kJ/mol, site: metal}
      ringOpening: {E: 90 kJ/mol, site: metal}
      # The plant's analyses lose pentanes and gain propane and butanes. They show no other cracking.
      pentaneCracking: {E: 90 kJ/mol}
      cracking: {E: 90 kJ/mol}
    reactions:
      r1: {equation: nC4 <=> iC4, family: butanes, k: 0.001}
      r3: {equation: nC5 <=> iC5, family: pentanes, k: 0.002}
      r5: {equation: nC6 <=> MP2, family: hexanes, k: 0.0015}
      r7: {equation: nC6 <=> MP3, family: hexanes, k: 0.001}
      r9: {equation: DMB23 <=> MP2, family: methylShifts, k: 0.12}
      r11: {equation: DMB23 <=> DMB22, family: dimethylbutane, k: 0.004}
      r13: {equation: MCP <=> CH, family: naphthenes, k: 0.001}
      r15: {equation: MP3 <=> MP2, family: methylShifts, k: 0.06}
      r17: {equation: CP + H2 -> nC5, family: ringOpening, k: 0.0005}
      r18: {equation: CP + H2 -> iC5, family: ringOpening, k: 0.0005}
      r19: {equation: nC4 + H2 -> C1 + C3, family: cracking, k: 0.00005}
      r20: {equation: nC4 + H2 -> 2 C2, family: cracking, k: 0.00005}
      r21: {equation: iC4 + H2 -> C1 + C3, family: cracking, k: 0.00005}
      r22: {equation: nC5 + H2 -> C1 + nC4, family: pentaneCracking, k: 0.001}
      r23: {equation: nC5 + H2 -> C2 + C3, family: pentaneCracking, k: 0.001}
      r24: {equation: iC5 + H2 -> C1 + nC4, family: pentaneCracking, k: 0.001}
      r25: {equation: iC5 + H2 -> C1 + iC4, family: pentaneCracking, k: 0.001}
      r26: {equation: iC5 + H2 -> C2 + C3, family: pentaneCracking, k: 0.001}
      r27: {equation: nC6 + H2 -> C1 + nC5, family: cracking, k: 0.00005}
      r28: {equation: nC6 + H2 -> C2 + nC4, family: cracking, k: 0.00005}
      r29: {equation: nC6 + H2 -> 2 C3, family: cracking, k: 0.00005}
      r30: {equation: MP2 + H2 -> C1 + nC5, family: cracking, k: 0.00005}
      r31: {equation: MP2 + H2 -> C1 + iC5, family: cracking, k: 0.00005}
      r32: {equation: MP2 + H2 -> C2 + iC4, family: cracking, k: 0.00005}
      r33: {equation: MP2 + H2 -> 2 C3, family: cracking, k: 0.00005}
      r34: {equation: MP3 + H2 -> C1 + nC5, family: cracking, k: 0.00005}
      r35: {equation: MP3 + H2 -> C1 + iC5, family: cracking, k: 0.00005}
      r36: {equation: MP3 + H2 -> C2 + nC4, family: cracking, k: 0.00005}
      r37: {equation: DMB23 + H2 -> C1 + iC5, family: cracking, k: 0.00005}
      r38: {equation: DMB23 + H2 -> 2 C3, family: cracking, k: 0.00005}
      r39: {equation: DMB22 + H2 -> C1 + iC5, family: cracking, k: 0.00005}
      r40: {equation: DMB22 + H2 -> C2 + iC4, family: cracking, k: 0.00005}
      r41: {equation: nC7 + H2 -> C1 + nC6, family: cracking, k: 0.00005}
      r42: {equation: CH + H2 -> nC6, family: ringOpening, k: 0.0005}
      r43: {equation: MCP + H2 -> MP2, family: ringOpening, k: 0.0005}
      r44: {equation: MCP + H2 -> MP3, family: ringOpening, k: 0.0005}
      r45: {equation: MCP + H2 -> DMB23, family: ringOpening, k: 0.0005}
      r46: {equation: MCP + H2 -> DMB22, family: ringOpening, k: 0.0005}
      r47: {equation: BZ + 3 H2 -> MCP, family: saturation, k: 0.2}
      r48: {equation: BZ + 3 H2 -> CH, family: saturation, k: 7.5}
      # Ours, with the constants of the matching C6 steps. MH2 stands for all branched heptanes.
      r49: {equation: TOL + 3 H2 -> MCH, family: saturation, k: 7.7}
      r50: {equation: MCH + H2 -> MH2, family: ringOpening, k: 0.0005}
      r51: {equation: nC7 <=> MH2, family: heptanes, k: 0.0025}
      r52: {equation: MH2 + H2 -> C3 + iC4, family: cracking, k: 0.0002}
  as-printed:
    source: >-
      Acar (2015), table A.6. The thesis gives no units or orders; they are read as first order in
      each reactant, in kmol/m3 and hours. These constants break thermodynamics.
    phase: liquid
    basis: concentration
    reference: 1 kmol/m3
    rateUnit: kmol/(m3.h)
    referenceT: 175 degC
    families:
      isomerization: {}
      saturation: {site: metal}
      ringOpening: {site: metal}
      cracking: {}
    reactions:
      r1: {equation: nC4 -> iC4, family: isomerization, lnK0: 16.1496, E: 81.0060 kJ/mol}
      r2: {equation: iC4 -> nC4, family: isomerization, lnK0: 20.5494, E: 67.6533 kJ/mol}
      r3: {equation: nC5 -> iC5, family: isomerization, lnK0: 16.2507, E: 83.5263 kJ/mol}
      r4: {equation: iC5 -> nC5, family: isomerization, lnK0: 15.8793, E: 82.0896 kJ/mol}
      r5: {equation: nC6 -> MP2, family: isomerization, lnK0: 13.7411, E: 78.4040 kJ/mol}
      r6: {equation: MP2 -> nC6, family: isomerization, lnK0: 13.5646, E: 76.7062 kJ/mol}
      r7: {equation: nC6 -> MP3, family: isomerization, lnK0: 13.0195, E: 77.5134 kJ/mol}
      r8: {equation: MP3 -> nC6, family: isomerization, lnK0: 15.8885, E: 71.4880 kJ/mol}
      r9: {equation: DMB23 -> MP2, family: isomerization, lnK0: 20.2066, E: 73.2745 kJ/mol}
      r10: {equation: MP2 -> DMB23, family: isomerization, lnK0: 19.4558, E: 77.0709 kJ/mol}
      r11: {equation: DMB23 -> DMB22, family: isomerization, lnK0: 15.3641, E: 72.9108 kJ/mol}
      r12: {equation: DMB22 -> DMB23, family: isomerization, lnK0: 15.3751, E: 72.4638 kJ/mol}
      r13: {equation: MCP -> CH, family: isomerization, lnK0: 18.1251, E: 64.8896 kJ/mol}
      r14: {equation: CH -> MCP, family: isomerization, lnK0: 14.5013, E: 97.8393 kJ/mol}
      r15: {equation: MP3 -> MP2, family: isomerization, lnK0: 21.1923, E: 62.3139 kJ/mol}
      r16: {equation: MP2 -> MP3, family: isomerization, lnK0: 14.2308, E: 76.4486 kJ/mol}
      r17: {equation: CP + H2 -> nC5, family: ringOpening, lnK0: 28.2231, E: 144.3900 kJ/mol}
      r18: {equation: CP + H2 -> iC5, family: ringOpening, lnK0: 30.8761, E: 182.4449 kJ/mol}
      r19: {equation: nC4 + H2 -> C1 + C3, family: cracking, lnK0: 8.1096, E: 87.1553 kJ/mol}
      r20: {equation: nC4 + H2 -> 2 C2, family: cracking, lnK0: 9.5353, E: 87.3016 kJ/mol}
      r21: {equation: iC4 + H2 -> C1 + C3, family: cracking, lnK0: 6.9296, E: 89.1670 kJ/mol}
      r22: {equation: nC5 + H2 -> C1 + nC4, family: cracking, lnK0: 24.8342, E: 172.7512 kJ/mol}
      r23: {equation: nC5 + H2 -> C2 + C3, family: cracking, lnK0: 15.1282, E: 132.5029 kJ/mol}
      r24: {equation: iC5 + H2 -> C1 + nC4, family: cracking, lnK0: 22.7139, E: 191.4423 kJ/mol}
      r25: {equation: iC5 + H2 -> C1 + iC4, family: cracking, lnK0: 25.1465, E: 154.4652 kJ/mol}
      r26: {equation: iC5 + H2 -> C2 + C3, family: cracking, lnK0: 29.0069, E: 166.3054 kJ/mol}
      r27: {equation: nC6 + H2 -> C1 + nC5, family: cracking, lnK0: 16.0208, E: 105.3756 kJ/mol}
      r28: {equation: nC6 + H2 -> C2 + nC4, family: cracking, lnK0: 19.4194, E: 117.7717 kJ/mol}
      r29: {equation: nC6 + H2 -> 2 C3, family: cracking, lnK0: 19.5169, E: 129.5021 kJ/mol}
      r30: {equation: MP2 + H2 -> C1 + nC5, family: cracking, lnK0: 21.1701, E: 120.2515 kJ/mol}
      r31: {equation: MP2 + H2 -> C1 + iC5, family: cracking, lnK0: 21.0437, E: 104.4294 kJ/mol}
      r32: {equation: MP2 + H2 -> C2 + iC4, family: cracking, lnK0: 16.8383, E: 107.9669 kJ/mol}
      r33: {equation: MP2 + H2 -> 2 C3, family: cracking, lnK0: 14.3147, E: 115.7203 kJ/mol}
      r34: {equation: MP3 + H2 -> C1 + nC5, family: cracking, lnK0: 17.6441, E: 117.0292 kJ/mol}
      r35: {equation: MP3 + H2 -> C1 + iC5, family: cracking, lnK0: 19.2751, E: 97.4337 kJ/mol}
      r36: {equation: MP3 + H2 -> C2 + nC4, family: cracking, lnK0: 16.1180, E: 99.3300 kJ/mol}
      r37: {equation: DMB23 + H2 -> C1 + iC5, family: cracking, lnK0: 15.3872, E: 118.4098 kJ/mol}
      r38: {equation: DMB23 + H2 -> 2 C3, family: cracking, lnK0: 11.8855, E: 126.9409 kJ/mol}
      r39: {equation: DMB22 + H2 -> C1 + iC5, family: cracking, lnK0: 16.6469, E: 100.3874 kJ/mol}
      r40: {equation: DMB22 + H2 -> C2 + iC4, family: cracking, lnK0: 17.9202, E: 116.0310 kJ/mol}
      r41: {equation: nC7 + H2 -> C1 + nC6, family: cracking, lnK0: 13.0442, E: 97.0347 kJ/mol}
      r42: {equation: CH + H2 -> nC6, family: ringOpening, lnK0: 31.7578, E: 146.4064 kJ/mol}
      r43: {equation: MCP + H2 -> MP2, family: ringOpening, lnK0: 25.5510, E: 95.3259 kJ/mol}
      r44: {equation: MCP + H2 -> MP3, family: ringOpening, lnK0: 24.5316, E: 130.1248 kJ/mol}
      r45: {equation: MCP + H2 -> DMB23, family: ringOpening, lnK0: 23.4518, E: 126.8108 kJ/mol}
      r46: {equation: MCP + H2 -> DMB22, family: ringOpening, lnK0: 21.6394, E: 74.6141 kJ/mol}
      r47: {equation: BZ + 3 H2 -> MCP, family: saturation, lnK0: 14.9016, E: 72.8719 kJ/mol}
      r48: {equation: BZ + 3 H2 -> CH, family: saturation, lnK0: 14.4014, E: 74.6444 kJ/mol}
