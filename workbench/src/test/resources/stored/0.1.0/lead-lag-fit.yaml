# Written by ntwin calibrate: 1 parameter fitted to 1 row of lead-lag-ratios.csv.
format: 1
extends: lead-lag
name: lead-lag-fit
calibration:
  free: [kinetics.hexanes.activity]
  priors:
    kinetics.hexanes.activity: {value: 1}
ranges:
  calibrated:
    feed.T: [160.9 degC, 163.1 degC]
    feed.P: [25.44 bar, 25.56 bar]
    feed.LHSV: [0.9786 1/h, 0.9835 1/h]
    feed.hydrogenRatio: [0.3866, 0.3886]
    feed.xFactor: [15.38 %, 15.45 %]
values:
  feed.T: 431.15 K
kinetics:
  sets:
    default:
      values: {kinetics.hexanes.activity: 0.988129}
