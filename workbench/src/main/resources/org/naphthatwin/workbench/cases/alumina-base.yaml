# The chlorinated-alumina unit of Chekantsev et al. (2014), Tables 1, 6 and 7, before calibration.
format: 1
name: alumina
description: Once-through isomerization on chlorinated alumina (Chekantsev 2014)

species: [H2, C1, C2, C3, iC4, nC4, iC5, nC5, CP, DMB22, DMB23, MP2, MP3, nC6, MCP, BZ, CH, nC7,
  MH2, MCH, TOL]
thermo: {eos: PR}

kinetics:
  include: kinetics/chekantsev.yaml
  # Assumed: the paper withholds its law. At this rate the acid sites halve in 3 years, and the
  # platinum in twice that. The fitted activities count as fresh.
  halfLife: {acid: 5.5e5 m3, metal: 1.1e6 m3}
  sets:
    default:
      referenceT: 155 degC
      # Assumed. With so little gas the fast steps reach equilibrium at these lower rates too.
      families:
        methylShift: {activity: 0.3}
        branching: {activity: 0.3}
        saturation: {activity: 0.3}
        ringCracking: {activity: 0.3}
        cracking: {activity: 30}
    # Table 5 gives six constants relative to zirconia's, and says that the others differ little.
    as-printed:
      reactions:
        r1: {k: 0.02223}
        r2: {k: 0.0239}
        r16: {k: 0.5556}
        r3: {k: 0.1311}
        r8: {k: 0.04694}
        r10: {k: 0.108}

feed:
  T: 149 degC
  P: 3.4 MPa
  volumeFlow: 20.6 m3/h
  # Assumed: such units pass their hydrogen once, at about this ratio (Acar's and Annam's do).
  hydrogenRatio: 0.3
  basis: mass
  composition:
    nC4: 1.1 %
    iC4: 0.18 %
    nC5: 36.18 %
    iC5: 20.33 %
    nC6: 7.15 %
    MP2: 15.52 %
    MP3: 6.73 %
    DMB22: 0.7 %
    DMB23: 1.82 %
    nC7: 0.03 %
    CP: 7.81 %
    MCP: 2.36 %
    CH: 0.09 %

units:
  # Assumed: the paper gives no size. This one makes a usual space velocity, 1.5 1/h.
  bed1: {type: bed, length: 6.8 m, diameter: 1.6 m, bulkDensity: 850 kg/m3, pressureDrop: ergun, twoPhase: true}

# MH2 stands for all branched heptanes, at their equilibrium between 150 and 180 degC.
quality:
  RON: {MH2: 71}
  MON: {MH2: 73}

# The hottest point may reach the top of Acar's window for this catalyst.
ranges:
  catalyst: {feed.T: [120 degC, 160 degC], bed1.maxT: [120 degC, 180 degC]}

# The plant's product in Table 6 lies past equilibrium, so no reactor can make it. The fit is to the
# isopentane of Table 2 instead, whose temperatures are taken as the inlet's. Nothing fixes the hexanes.
calibration:
  data: data/alumina-pentanes.csv
  free:
    - kinetics.pentanes.activity
  priors:
    activities: {factor: 5}
  measurements:
    product.iC5Ratio: {sd: 2 %}
    composition: {analysis: C4+, sd: 0.2 %}
  objective: squares
  screen: false

validation: {include: validation/alumina.yaml}
