# Written by ntwin calibrate: 2 parameters fitted to 1 row of lead-lag-ratios.csv.
format: 1
extends: lead-lag-base
base: 0.2.0
name: lead-lag
calibration:
  priors:
    kinetics.pentanes.activity: {value: 1}
    kinetics.neohexane.activity: {value: 1}
ranges:
  calibrated:
    feed.T: [160.9 degC, 163.1 degC]
    feed.P: [25.44 bar, 25.56 bar]
    feed.LHSV: [0.9786 1/h, 0.9835 1/h]
    feed.hydrogenRatio: [0.3866, 0.3886]
    feed.xFactor: [15.38 %, 15.45 %]
kinetics:
  sets:
    default:
      values:
        kinetics.pentanes.activity: 0.818219
        kinetics.neohexane.activity: 1.18144
