# The lead reactor of Acar (2015), before calibration.
format: 1
name: penex
description: Two-phase Penex isomerization reactor on aged chlorinated alumina (Acar 2015)

# Critical constants from Acar (2015), Table A.4, with which the hydrogen k_ij were matched to HYSYS.
species:
  - {id: H2, Tc: 33.2 K, Pc: 13.0 bar, omega: -0.216}
  - {id: C1, Tc: 190.6 K, Pc: 46.0 bar, omega: 0.011}
  - {id: C2, Tc: 305.4 K, Pc: 48.8 bar, omega: 0.099}
  - {id: C3, Tc: 369.8 K, Pc: 42.5 bar, omega: 0.153}
  - {id: iC4, Tc: 408.1 K, Pc: 36.5 bar, omega: 0.183}
  - {id: nC4, Tc: 425.2 K, Pc: 38.0 bar, omega: 0.199}
  - {id: iC5, Tc: 460.4 K, Pc: 32.9 bar, omega: 0.227}
  - {id: nC5, Tc: 469.6 K, Pc: 33.7 bar, omega: 0.251}
  - {id: CP, Tc: 511.6 K, Pc: 45.1 bar, omega: 0.196}
  - {id: DMB22, Tc: 488.7 K, Pc: 30.8 bar, omega: 0.232}
  - {id: DMB23, Tc: 499.9 K, Pc: 31.3 bar, omega: 0.247}
  - {id: MP2, Tc: 497.5 K, Pc: 30.1 bar, omega: 0.278}
  - {id: MP3, Tc: 504.4 K, Pc: 31.2 bar, omega: 0.27}
  - {id: nC6, Tc: 507.4 K, Pc: 29.7 bar, omega: 0.299}
  - {id: MCP, Tc: 532.7 K, Pc: 37.9 bar, omega: 0.231}
  - {id: BZ, Tc: 562.1 K, Pc: 48.9 bar, omega: 0.21}
  - {id: CH, Tc: 553.4 K, Pc: 40.7 bar, omega: 0.21}
  - {id: nC7, Tc: 540.2 K, Pc: 27.4 bar, omega: 0.349}
  - MH2
  - MCH
  - TOL

thermo: {eos: SRK, kij: acar-hydrogen}

kinetics:
  include: kinetics/acar.yaml
  # From experience: a kilogram of oxygen, as water, kills about 100 kg of chlorinated alumina.
  poisoning: {capacity: 0.6 mol/kg, site: both}

# Plant day 42.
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
  # The thesis gives no size. Only rate constant times catalyst over flow can be fitted, so this
  # usual size sets nothing but the dynamics. The plant's pressure drop does not follow its flow.
  bed1:
    type: bed
    length: 8 m
    diameter: 2.8 m
    bulkDensity: 850 kg/m3
    pressureDrop: 0.36 bar
    twoPhase: true

# MH2 stands for all branched heptanes, at their equilibrium between 150 and 180 degC.
quality:
  butanes: 0 %
  RON: {MH2: 71}
  MON: {MH2: 73}

# The usual range of such reactors, from Acar (2015). That plant's own bed is often hotter than
# 180 degC, so the hottest point is held to 200 degC, above which such beds run away (experience).
ranges:
  catalyst: {feed.T: [130 degC, 180 degC], bed1.maxT: [130 degC, 200 degC]}

tags: {include: tags/penex.yaml}
replay: data/penex-days.csv
mending: {enabled: true}
tracking: {include: twin/penex-tracking.yaml}
alarms: {include: twin/penex-alarms.yaml}

# The plant's usual feed, about which the feed corrections act.
values:
  feed.benzeneTypical: 1.2 %
  feed.benzeneSpread: 2 %
  feed.hydrogenTypical: 0.13

calibration:
  free:
    - kinetics.pentanes.activity
    - kinetics.pentanes.EShift
    - kinetics.hexanes.activity
    - kinetics.hexanes.EShift
    - kinetics.dimethylbutane.activity
    - kinetics.dimethylbutane.EShift
    - kinetics.naphthenes.activity
    - kinetics.saturation.activity
    - kinetics.ringOpening.activity
    - kinetics.pentaneCracking.activity
    - gibbs-shifts
    - feed.benzeneTrust
    - feed.unsaturates
    - feed.unsaturatesPerHydrogen
    - offsets
  priors:
    activities: {value: 1, factor: 3}
    # Pore diffusion can halve an apparent activation energy, and no more.
    energy-shifts: {value: 0 kJ/mol, sd: 20 kJ/mol, min: -30 kJ/mol}
    gibbs-shifts: {value: 0 kJ/mol, sd: 0.5 kJ/mol}
    offsets: {value: 0 K, sd: 1 K}
    feed.benzeneTrust: {value: 50 %, sd: 20 %}
    feed.unsaturates: {value: 0.3 %, sd: 0.5 %}
    feed.unsaturatesPerHydrogen: {value: 0, sd: 0.1}
  measurements:
    product.T: {sd: 1.2 K}
    # A day's error in heat shows in all six temperatures alike.
    bed1.T?: {sd: 0.6 K, against: product.T}
    # On the early days the pressures were filled in.
    product.P: {weight: 0}
    C5+ composition: {analysis: C5+, basis: mole, weight: 0}
    # The laboratory often counts cyclopentane in the peak of 2,3-dimethylbutane.
    C5+, CP with DMB23: {analysis: C5+, basis: mole, lumps: [CP+DMB23], sd: 0.5 %}
    iC5 in pentanes: {share: iC5, of: iC5+nC5, sd: 1 %}
    DMB22 in hexanes: {share: DMB22, of: DMB22+DMB23+MP2+MP3+nC6, sd: 0.4 %}
validation: {include: validation/penex.yaml}
