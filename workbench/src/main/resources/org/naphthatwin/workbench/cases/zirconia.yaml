# Written by ntwin calibrate: 6 parameters fitted to 1 row of zirconia-plant.csv.
format: 1
extends: zirconia-base
base: 0.2.0
name: zirconia
calibration:
  priors:
    kinetics.pentanes.activity: {value: 1}
    kinetics.hexanes.activity: {value: 1}
    kinetics.neohexane.activity: {value: 1}
    kinetics.cyclopentane.activity: {value: 1}
    kinetics.ringOpening.activity: {value: 1}
    kinetics.ringCracking.activity: {value: 1}
ranges:
  calibrated:
    feed.T: [120 degC, 140 degC]
    feed.P: [27 bar, 33 bar]
    feed.LHSV: [1.595 1/h, 2.393 1/h]
    feed.hydrogenRatio: [0.64, 0.96]
    feed.xFactor: [5.64 %, 15.64 %]
kinetics:
  sets:
    default:
      values:
        kinetics.pentanes.activity: 0.644145
        kinetics.hexanes.activity: 0.887782
        kinetics.neohexane.activity: 2.29466
        kinetics.cyclopentane.activity: 3.16179
        kinetics.ringOpening.activity: 2.01393
        kinetics.ringCracking.activity: 7.1015
