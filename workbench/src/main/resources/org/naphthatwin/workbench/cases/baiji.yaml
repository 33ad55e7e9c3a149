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
    feed.T: [241.5 degC, 261.5 degC]
    feed.P: [21.65 bar, 26.47 bar]
    feed.LHSV: [1.244 1/h, 1.867 1/h]
    feed.hydrogenRatio: [2.643, 3.965]
    feed.xFactor: [6.106 %, 16.11 %]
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
