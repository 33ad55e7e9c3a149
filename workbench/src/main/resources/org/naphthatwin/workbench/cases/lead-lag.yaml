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
    feed.T: [152 degC, 172 degC]
    feed.P: [22.95 bar, 28.05 bar]
    feed.LHSV: [0.7848 1/h, 1.177 1/h]
    feed.hydrogenRatio: [0.3101, 0.4651]
    feed.xFactor: [10.41 %, 20.41 %]
kinetics:
  sets:
    default:
      values:
        kinetics.pentanes.activity: 0.818219
        kinetics.neohexane.activity: 1.18144
