format: 1
name: flash
description: Vapor-liquid flash of light naphtha and hydrogen at a given temperature and pressure

species: [H2, C1, C2, C3, iC4, nC4, iC5, nC5, CP, DMB22, DMB23, MP2, MP3, nC6, MCP, BZ, CH, nC7,
  MH2, MCH, TOL]
thermo: {eos: SRK, kij: none}

# The reactor feed of plant day 42 in Acar (2015).
feed:
  T: 163.02 degC
  P: 33.63 kgf/cm2g
  flows:
    H2: 4.41 tonmol/d
    C1: 0.15 tonmol/d
    C2: 0.17 tonmol/d
    C3: 0.10 tonmol/d
    iC4: 0.09 tonmol/d
    nC4: 1.39 tonmol/d
    iC5: 3.06 tonmol/d
    nC5: 4.03 tonmol/d
    CP: 0.00 tonmol/d
    DMB22: 0.09 tonmol/d
    DMB23: 1.64 tonmol/d
    MP2: 6.30 tonmol/d
    MP3: 4.33 tonmol/d
    nC6: 5.16 tonmol/d
    MCP: 2.24 tonmol/d
    BZ: 0.38 tonmol/d
    CH: 1.09 tonmol/d
    nC7: 1.58 tonmol/d

units:
  drum: {type: flash}
