# The sulfated-zirconia unit of Chekantsev et al. (2014), Tables 1, 6 and 7, before calibration.
format: 1
name: zirconia
description: Once-through isomerization on sulfated zirconia (Chekantsev 2014)

species: [H2, C1, C2, C3, iC4, nC4, iC5, nC5, CP, DMB22, DMB23, MP2, MP3, nC6, MCP, BZ, CH, nC7,
  MH2, MCH, TOL]
thermo: {eos: PR}

kinetics:
  include: kinetics/chekantsev.yaml
  # Assumed: the paper withholds its law. At this rate the acid sites halve in 5 years, and the
  # platinum in twice that. The fitted activities count as fresh.
  halfLife: {acid: 4e6 m3, metal: 8e6 m3}
  sets:
    default:
      referenceT: 150 degC
      families: {cracking: {activity: 0.08}, butaneCracking: {activity: 0.08}}

feed:
  T: 130 degC
  P: 3 MPa
  volumeFlow: 90 m3/h
  # Assumed: a little under the usual 1 to 2 (Annam, Table 2.3). With more, the bed dries out at
  # the plant's inlet temperature, and its best octane falls on the very edge of the window.
  hydrogenRatio: 0.8
  basis: mass
  composition:
    nC5: 34.03 %
    iC5: 10.64 %
    nC6: 18.09 %
    MP2: 13.83 %
    MP3: 7.45 %
    DMB23: 1.06 %
    CP: 4.26 %
    MCP: 7.45 %
    CH: 2.13 %
    BZ: 1.06 %

units:
  # Assumed: the paper gives no size. This one makes a usual space velocity, 2 1/h.
  bed1: {type: bed, length: 8.5 m, diameter: 2.6 m, bulkDensity: 1300 kg/m3, pressureDrop: ergun, twoPhase: true}

# MH2 stands for all branched heptanes, at their equilibrium between 150 and 180 degC.
quality:
  RON: {MH2: 71}
  MON: {MH2: 73}

ranges:
  catalyst: {feed.T: [130 degC, 180 degC], bed1.maxT: [130 degC, 180 degC]}

calibration:
  data: data/zirconia-plant.csv
  free:
    - kinetics.pentanes.activity
    - kinetics.hexanes.activity
    - kinetics.neohexane.activity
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

validation: {include: validation/zirconia.yaml}
