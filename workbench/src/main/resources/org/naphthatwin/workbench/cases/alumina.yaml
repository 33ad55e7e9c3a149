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
    feed.P: [33.92 bar, 34.09 bar]
    feed.LHSV: [1.503 1/h, 1.51 1/h]
    feed.hydrogenRatio: [0.2993, 0.3007]
    feed.xFactor: [2.474 %, 2.486 %]
kinetics:
  sets:
    default:
      values: {kinetics.pentanes.activity: 7.16231}
