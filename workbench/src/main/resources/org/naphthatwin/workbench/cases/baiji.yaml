# Written by ntwin calibrate: 10 parameters fitted to 3 rows of baiji-runs.csv.
format: 1
extends: baiji-base
base: 0.2.0
name: baiji
calibration:
  priors:
    kinetics.pentanes.activity: {value: 1}
    kinetics.hexanes.activity: {value: 1}
    kinetics.neohexane.activity: {value: 1}
    kinetics.ringCracking.activity: {value: 1}
    kinetics.butaneCracking.activity: {value: 2000}
    kinetics.heptaneCracking.activity: {value: 1}
    kinetics.pentanes.order: {value: 1}
    kinetics.ringCracking.order: {value: 1}
    kinetics.ringCracking.hydrogenOrder: {value: 1}
    quality.interaction: {value: 0.25}
ranges:
  calibrated:
    feed.T: [248.7 degC, 254.4 degC]
    feed.P: [23.33 bar, 24.79 bar]
    feed.LHSV: [1.482 1/h, 1.629 1/h]
    feed.hydrogenRatio: [3.219, 3.389]
    feed.xFactor: [9.595 %, 12.62 %]
kinetics:
  sets:
    default:
      values:
        kinetics.pentanes.activity: 0.557621
        kinetics.pentanes.order: 0.982162
        kinetics.hexanes.activity: 0.685704
        kinetics.neohexane.activity: 10.3659
        kinetics.ringCracking.activity: 8.15013
        kinetics.ringCracking.order: 0.965032
        kinetics.ringCracking.hydrogenOrder: 0.999434
        kinetics.butaneCracking.activity: 5957.44
        kinetics.heptaneCracking.activity: 1.89685
values:
  quality.interaction: 0.278011
