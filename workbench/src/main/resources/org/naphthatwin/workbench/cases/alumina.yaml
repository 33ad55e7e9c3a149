# Written by ntwin calibrate: 1 parameter fitted to 3 rows of alumina-pentanes.csv.
format: 1
extends: alumina-base
base: 0.2.0
name: alumina
calibration:
  priors:
    kinetics.pentanes.activity: {value: 1}
ranges:
  calibrated:
    feed.T: [95 degC, 205 degC]
    feed.P: [30.6 bar, 37.4 bar]
    feed.LHSV: [1.205 1/h, 1.808 1/h]
    feed.hydrogenRatio: [0.24, 0.36]
    feed.xFactor: [0 %, 7.48 %]
kinetics:
  sets:
    default:
      values: {kinetics.pentanes.activity: 7.16231}
