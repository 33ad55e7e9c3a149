# Written by ntwin calibrate: 20 parameters fitted to 16 rows of log.csv.
format: 1
extends: unit.yaml
name: fitted
ranges:
  calibrated:
    feed.T: [151.5 degC, 179.6 degC]
    feed.P: [33.68 bar, 34.23 bar]
    feed.LHSV: [2.421 1/h, 3.366 1/h]
    feed.hydrogenRatio: [0.08734, 0.1581]
    feed.xFactor: [12.91 %, 41.54 %]
kinetics:
  sets:
    default:
      values:
        kinetics.pentanes.activity: 1.12276
        kinetics.pentanes.EShift: -26.2802 kJ/mol
        kinetics.hexanes.activity: 1.11453
        kinetics.hexanes.EShift: -27.9522 kJ/mol
        kinetics.dimethylbutane.activity: 0.830741
        kinetics.dimethylbutane.EShift: -30 kJ/mol
        kinetics.naphthenes.activity: 0.769824
        kinetics.saturation.activity: 1.29166
        kinetics.ringOpening.activity: 0.727714
        kinetics.pentaneCracking.activity: 3.20739
        kinetics.DMB23.GShift: -0.135436 kJ/mol
        kinetics.MP3.GShift: 0.145486 kJ/mol
values:
  bed1.T1Offset: 0 K
  bed1.T2Offset: 0 K
  bed1.T3Offset: 0 K
  bed1.T4Offset: 0 K
  bed1.T5Offset: 0 K
  feed.benzeneTrust: 0.362325
  feed.unsaturates: 0.00278154
  feed.unsaturatesPerHydrogen: 0.0977449
