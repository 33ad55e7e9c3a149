# Chekantsev et al. (2014). "Gas" is balanced as in light-naphtha.yaml, and MH2 stands for the
# isoheptanes. A case states the default set's referenceT.
sets:
  default: {include: light-naphtha.yaml}
  as-printed:
    source: >-
      Chekantsev et al. (2014), Table 4, for sulfated zirconia; read in seconds and kmol/m3 of bed.
      They are apparent constants of a whole adiabatic reactor, so they do not follow temperature.
      They break thermodynamics.
    phase: bulk
    basis: concentration
    reference: 1 kmol/m3
    rateUnit: kmol/(m3.s)
    referenceT: 130 degC
    families:
      isomerization: {E: 0 kJ/mol}
      saturation: {E: 0 kJ/mol, site: metal, hydrogenOrder: 3}
      ringOpening: {E: 0 kJ/mol, site: metal}
      cracking: {E: 0 kJ/mol}
    reactions:
      r1: {equation: nC5 -> iC5, family: isomerization, k: 0.0717}
      r2: {equation: iC5 -> nC5, family: isomerization, k: 0.0249}
      r3: {equation: nC6 -> MP2, family: isomerization, k: 0.2790}
      r4: {equation: MP2 -> nC6, family: isomerization, k: 0.2100}
      r5: {equation: nC6 -> MP3, family: isomerization, k: 0.4840}
      r6: {equation: MP3 -> nC6, family: isomerization, k: 0.590}
      r7: {equation: DMB23 -> MP2, family: isomerization, k: 0.0386}
      r8: {equation: MP2 -> DMB23, family: isomerization, k: 0.0288}
      r9: {equation: DMB23 -> DMB22, family: isomerization, k: 0.0581}
      r10: {equation: DMB22 -> DMB23, family: isomerization, k: 0.1270}
      r11: {equation: nC7 -> MH2, family: isomerization, k: 0.7180}
      r12: {equation: MH2 -> nC7, family: isomerization, k: 0.2154}
      r13: {equation: MCP -> CH, family: isomerization, k: 0.0021}
      r14: {equation: CH -> MCP, family: isomerization, k: 0.0004}
      r15: {equation: MP3 -> MP2, family: isomerization, k: 0.5260}
      r16: {equation: MP2 -> MP3, family: isomerization, k: 0.3230}
      r17: {equation: CP + H2 -> nC5, family: ringOpening, k: 0.0001}
      r18: {equation: CP + H2 -> iC5, family: ringOpening, k: 0.0001}
      r19: {equation: nC4 + H2 -> 0.5 C1 + C2 + 0.5 C3, family: cracking, k: 0.0001}
      r20: {equation: iC4 + H2 -> C1 + C3, family: cracking, k: 0.0001}
      r21: {equation: nC5 + H2 -> 0.25 C1 + 0.75 C2 + 0.75 C3 + 0.25 nC4, family: cracking, k: 0.0001}
      r22: {equation: iC5 + H2 -> 0.25 C1 + 0.75 C2 + 0.75 C3 + 0.25 iC4, family: cracking, k: 0.0001}
      r23: {equation: nC6 + H2 -> 0.25 C1 + 0.25 C2 + C3 + 0.25 nC4 + 0.25 nC5, family: cracking, k: 0.0002}
      r24: {equation: MP2 + H2 -> 0.25 C1 + 0.25 C2 + C3 + 0.25 iC4 + 0.25 iC5, family: cracking, k: 0.0002}
      r25: {equation: MP3 + H2 -> 0.25 C1 + 0.25 C2 + C3 + 0.25 iC4 + 0.25 iC5, family: cracking, k: 0.0002}
      r26: {equation: DMB23 + H2 -> 0.25 C1 + 0.25 C2 + C3 + 0.25 iC4 + 0.25 iC5, family: cracking, k: 0.0004}
      r27: {equation: DMB22 + H2 -> 0.25 C1 + 0.25 C2 + C3 + 0.25 iC4 + 0.25 iC5, family: cracking, k: 0.0004}
      r28: {equation: nC7 + H2 -> C3 + nC4, family: cracking, k: 0.0210}
      r29: {equation: MH2 + H2 -> C3 + iC4, family: cracking, k: 0.0421}
      r30: {equation: CH + H2 -> nC6, family: ringOpening, k: 0.0010}
      r31: {equation: MCP + H2 -> MP2, family: ringOpening, k: 0.0010}
      r32: {equation: MCP + H2 -> MP3, family: ringOpening, k: 0.0010}
      r33: {equation: MCP + H2 -> DMB22, family: ringOpening, k: 0.0020}
      r34: {equation: MCP + H2 -> DMB23, family: ringOpening, k: 0.0020}
      r35: {equation: BZ + 3 H2 -> CH, family: saturation, k: 0.0210}
      r36: {equation: BZ + 3 H2 -> MCP, family: saturation, k: 0.0210}
