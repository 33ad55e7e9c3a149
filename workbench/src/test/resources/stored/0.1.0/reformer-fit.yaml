# Written by ntwin calibrate: 1 parameter fitted to 1 row of reformer-plant.csv.
format: 1
extends: reformer
name: reformer-fit
calibration:
  free: [bed1.activity]
  priors:
    bed1.activity: {value: 1}
ranges:
  calibrated:
    feed.T: [493.1 degC, 496.9 degC]
    feed.P: [9.975 bar, 10.03 bar]
    feed.LHSV: [1.461 1/h, 1.468 1/h]
    feed.hydrogenRatio: [6.284, 6.316]
    feed.xFactor: [90.75 %, 91.2 %]
values:
  bed1.activity: 0.972935
