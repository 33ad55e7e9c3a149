# Ahmed et al. (2018). "Gas" is balanced as in light-naphtha.yaml, and MH2 stands for the isoheptanes.
sets:
  default:
    include: light-naphtha.yaml
    phase: vapor
    referenceT: 265 degC
    # Assumed: a zeolite holds heptanes tightly, so they crowd out the other steps that break bonds
    # (Acar, equation 2.5). That is why a heavier feed runs no hotter in this plant. The butanes' step
    # also stands for their loss in the stabilizer, hence its low energy and high rate.
    families:
      cyclopentane: {inhibition: {include: heptane-adsorption.yaml}}
      ringOpening: {inhibition: {include: heptane-adsorption.yaml}}
      ringCracking: {inhibition: {include: heptane-adsorption.yaml}}
      heptaneCracking: {inhibition: {include: heptane-adsorption.yaml}}
      butaneCracking: {inhibition: {include: heptane-adsorption.yaml}, E: 45 kJ/mol, activity: 2000}
      cracking: {inhibition: {include: heptane-adsorption.yaml}, activity: 5}
    # The plant gains 5 to 11 wt% of pentanes and no butanes, so here heptanes leave a pentane.
    reactions:
      r28: {equation: nC7 + H2 -> C2 + nC5}
      r29: {equation: MH2 + H2 -> C2 + iC5}
  as-printed:
    source: >-
      Ahmed et al. (2018), Tables 6 and 7, read in kmol/m3 and hours, with the hydrogen that steps 26
      and 27 lack. These constants break thermodynamics.
    phase: vapor
    basis: concentration
    reference: 1 kmol/m3
    rateUnit: kmol/(m3.h)
    referenceT: 265 degC
    families:
      isomerization: {order: 0.9412}
      saturation: {order: 0.9412, hydrogenOrder: 3.279, site: metal}
      ringOpening: {order: 0.9412, hydrogenOrder: 0.935, site: metal}
      cracking: {order: 0.9412, hydrogenOrder: 0.935}
    reactions:
      r1: {equation: nC5 -> iC5, family: isomerization, k0: 30328.2, E: 10359.1 J/mol}
      r2: {equation: iC5 -> nC5, family: isomerization, k0: 11973.8, E: 10359.1 J/mol}
      r3: {equation: nC6 -> MP2, family: isomerization, k0: 8101.04, E: 1779.64 J/mol}
      r4: {equation: MP2 -> nC6, family: isomerization, k0: 12237.8, E: 1779.64 J/mol}
      r5: {equation: nC6 -> MP3, family: isomerization, k0: 34360, E: 3098.58 J/mol}
      r6: {equation: MP3 -> nC6, family: isomerization, k0: 6149, E: 3098.58 J/mol}
      r7: {equation: DMB23 -> MP2, family: isomerization, k0: 36715.9, E: 12499.3 J/mol}
      r8: {equation: MP2 -> DMB23, family: isomerization, k0: 7720, E: 12499.3 J/mol}
      r9: {equation: DMB23 -> DMB22, family: isomerization, k0: 8549.55, E: 8551.55 J/mol}
      r10: {equation: DMB22 -> DMB23, family: isomerization, k0: 2516.07, E: 8551.55 J/mol}
      r11: {equation: nC7 -> MH2, family: isomerization, k0: 246504, E: 12410.4 J/mol}
      r12: {equation: MH2 -> nC7, family: isomerization, k0: 11903, E: 12410.4 J/mol}
      r13: {equation: MCP -> CH, family: isomerization, k0: 4326.49, E: 5888 J/mol}
      r14: {equation: CH -> MCP, family: isomerization, k0: 4610.34, E: 5888 J/mol}
      r15: {equation: MP3 -> MP2, family: isomerization, k0: 102328, E: 7703 J/mol}
      r16: {equation: MP2 -> MP3, family: isomerization, k0: 2806.19, E: 7703 J/mol}
      r17: {equation: CP + H2 -> nC5, family: ringOpening, k0: 1.20775e16, E: 185323 J/mol}
      r18: {equation: CP + H2 -> iC5, family: ringOpening, k0: 3.98326e16, E: 180018 J/mol}
      r19: {equation: nC4 + H2 -> 0.5 C1 + C2 + 0.5 C3, family: cracking, k0: 1.20053e37, E: 410171 J/mol}
      r20: {equation: iC4 + H2 -> C1 + C3, family: cracking, k0: 1.11887e37, E: 382917 J/mol}
      r21: {equation: nC5 + H2 -> 0.25 C1 + 0.75 C2 + 0.75 C3 + 0.25 nC4, family: cracking, k0: 6.71002e31, E: 329776 J/mol}
      r22: {equation: iC5 + H2 -> 0.25 C1 + 0.75 C2 + 0.75 C3 + 0.25 iC4, family: cracking, k0: 2.04715e31, E: 342906 J/mol}
      r23: {equation: nC6 + H2 -> 0.25 C1 + 0.25 C2 + C3 + 0.25 nC4 + 0.25 nC5, family: cracking, k0: 6.27716e26, E: 266712 J/mol}
      r24: {equation: MP2 + H2 -> 0.25 C1 + 0.25 C2 + C3 + 0.25 iC4 + 0.25 iC5, family: cracking, k0: 3.04961e26, E: 264004 J/mol}
      r25: {equation: MP3 + H2 -> 0.25 C1 + 0.25 C2 + C3 + 0.25 iC4 + 0.25 iC5, family: cracking, k0: 6.36194e26, E: 294374 J/mol}
      r26: {equation: DMB23 + H2 -> 0.25 C1 + 0.25 C2 + C3 + 0.25 iC4 + 0.25 iC5, family: cracking, k0: 1.70425e27, E: 277806 J/mol}
      r27: {equation: DMB22 + H2 -> 0.25 C1 + 0.25 C2 + C3 + 0.25 iC4 + 0.25 iC5, family: cracking, k0: 6.77152e26, E: 273965 J/mol}
      r28: {equation: nC7 + H2 -> C3 + nC4, family: cracking, k0: 3.17332e23, E: 220534 J/mol}
      r29: {equation: MH2 + H2 -> C3 + iC4, family: cracking, k0: 3.51283e23, E: 216658 J/mol}
      r30: {equation: CH + H2 -> nC6, family: ringOpening, k0: 1.74229e15, E: 128748 J/mol}
      r31: {equation: MCP + H2 -> MP2, family: ringOpening, k0: 283811864, E: 91332.9 J/mol}
      r32: {equation: MCP + H2 -> MP3, family: ringOpening, k0: 15238268830, E: 98599.4 J/mol}
      r33: {equation: MCP + H2 -> DMB22, family: ringOpening, k0: 9654847240, E: 97396.6 J/mol}
      r34: {equation: MCP + H2 -> DMB23, family: ringOpening, k0: 1400727929, E: 91034.3 J/mol}
      r35: {equation: BZ + 3 H2 -> CH, family: saturation, k0: 2.92353e29, E: 259025 J/mol}
      r36: {equation: BZ + 3 H2 -> MCP, family: saturation, k0: 2.90342e26, E: 255393 J/mol}
