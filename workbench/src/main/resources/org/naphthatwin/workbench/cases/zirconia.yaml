# Written by ntwin calibrate: 6 parameters fitted to 1 rows of zirconia-plant.csv.
format: 1
extends: zirconia-base
name: zirconia
calibration:
  priors:
    kinetics.pentanes.activity: {value: 1}
    kinetics.hexanes.activity: {value: 1}
    kinetics.neohexane.activity: {value: 1}
    kinetics.cyclopentane.activity: {value: 1}
    kinetics.ringOpening.activity: {value: 1}
    kinetics.hexaneCracking.activity: {value: 1}
ranges:
  calibrated:
    feed.T: [129 degC, 131 degC]
    feed.P: [29.93 bar, 30.07 bar]
    feed.LHSV: [1.989 1/h, 1.999 1/h]
    feed.hydrogenRatio: [1.496, 1.504]
    feed.xFactor: [10.61 %, 10.67 %]
kinetics:
  sets:
    default:
      values:
        kinetics.pentanes.activity: 0.973829
        kinetics.hexanes.activity: 1.66009
        kinetics.neohexane.activity: 4.88427
        kinetics.cyclopentane.activity: 3.37485
        kinetics.ringOpening.activity: 5.80209
        kinetics.hexaneCracking.activity: 4.84021
