# Written by ntwin calibrate: 11 parameters fitted to 3 rows of baiji-runs.csv.
format: 1
extends: baiji-base
name: baiji
calibration:
  priors:
    kinetics.pentanes.activity: {value: 1}
    kinetics.hexanes.activity: {value: 1}
    kinetics.neohexane.activity: {value: 1}
    kinetics.ringOpening.activity: {value: 1}
    kinetics.butaneCracking.activity: {value: 1}
    kinetics.hexaneCracking.activity: {value: 1}
    kinetics.heptaneCracking.activity: {value: 1}
    kinetics.pentanes.order: {value: 1}
    kinetics.hexaneCracking.order: {value: 1}
    kinetics.hexaneCracking.hydrogenOrder: {value: 1}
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
        kinetics.pentanes.activity: 0.592614
        kinetics.pentanes.order: 0.981607
        kinetics.hexanes.activity: 0.693937
        kinetics.neohexane.activity: 14.4625
        kinetics.ringOpening.activity: 4.19266
        kinetics.butaneCracking.activity: 13.3778
        kinetics.hexaneCracking.activity: 2.61666
        kinetics.hexaneCracking.order: 1.09114
        kinetics.hexaneCracking.hydrogenOrder: 1.00433
        kinetics.heptaneCracking.activity: 1.28516
values:
  quality.interaction: 0.248527
