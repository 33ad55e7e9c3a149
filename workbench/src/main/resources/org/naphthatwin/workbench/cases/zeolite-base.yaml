# The zeolite unit of Chekantsev et al. (2014), Tables 1, 6 and 7, before calibration.
format: 1
name: zeolite
description: Once-through vapor-phase isomerization on a zeolite (Chekantsev 2014)

species: [H2, C1, C2, C3, iC4, nC4, iC5, nC5, CP, DMB22, DMB23, MP2, MP3, nC6, MCP, BZ, CH, nC7,
  MH2, MCH, TOL]
thermo: {eos: PR}

kinetics:
  include: kinetics/chekantsev.yaml
  # Assumed: the paper withholds its law. At this rate the acid sites halve in 4 years, and the
  # platinum in twice that. The fitted activities count as fresh.
  halfLife: {acid: 9e5 m3, metal: 1.8e6 m3}
  sets:
    default: {referenceT: 255 degC, families: {cracking: {activity: 4}}}
    # Table 5 gives six constants relative to zirconia's, and says that the others differ little.
    as-printed:
      reactions:
        r1: {k: 0.03442}
        r2: {k: 0.03561}
        r16: {k: 0.168}
        r3: {k: 0.3069}
        r8: {k: 0.02621}
        r10: {k: 0.1613}

feed:
  T: 245 degC
  P: 2.7 MPa
  volumeFlow: 25 m3/h
  # Assumed: the top of the usual 1 to 2 (Annam, Table 2.3), since a zeolite cokes easily.
  hydrogenRatio: 2
  basis: mass
  composition:
    nC4: 0.22 %
    iC4: 0.02 %
    nC5: 24.5 %
    iC5: 15.26 %
    nC6: 17.68 %
    MP2: 14.34 %
    MP3: 10.01 %
    DMB22: 0.27 %
    DMB23: 2.22 %
    nC7: 4.44 %
    CP: 2.99 %
    MCP: 5.86 %
    CH: 2.19 %

units:
  # Assumed: the paper gives no size. This one makes a usual space velocity, 2 1/h.
  bed1: {type: bed, length: 5 m, diameter: 1.8 m, bulkDensity: 740 kg/m3, pressureDrop: ergun}

# MH2 stands for all branched heptanes, at their equilibrium between 150 and 180 degC.
quality:
  RON: {MH2: 71}
  MON: {MH2: 73}

ranges:
  catalyst: {feed.T: [220 degC, 300 degC], bed1.maxT: [220 degC, 300 degC]}

calibration:
  data: data/zeolite-plant.csv
  free:
    - kinetics.pentanes.activity
    - kinetics.hexanes.activity
    - kinetics.neohexane.activity
    - kinetics.heptanes.activity
    - kinetics.cyclopentane.activity
    - kinetics.ringOpening.activity
    - kinetics.ringCracking.activity
  priors:
    activities: {factor: 5}
  measurements:
    composition: {analysis: C4+, sd: 0.2 %}
    product.RON: {weight: 0}
  objective: squares
  screen: false

validation: {include: validation/zeolite.yaml}
