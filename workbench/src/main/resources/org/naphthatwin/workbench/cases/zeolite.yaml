# Written by ntwin calibrate: 7 parameters fitted to 1 row of zeolite-plant.csv.
format: 1
extends: zeolite-base
base: 0.2.0
name: zeolite
calibration:
  priors:
    kinetics.pentanes.activity: {value: 1}
    kinetics.hexanes.activity: {value: 1}
    kinetics.neohexane.activity: {value: 1}
    kinetics.heptanes.activity: {value: 1}
    kinetics.cyclopentane.activity: {value: 1}
    kinetics.ringOpening.activity: {value: 1}
    kinetics.ringCracking.activity: {value: 1}
ranges:
  calibrated:
    feed.T: [235 degC, 255 degC]
    feed.P: [24.3 bar, 29.7 bar]
    feed.LHSV: [1.572 1/h, 2.358 1/h]
    feed.hydrogenRatio: [1.6, 2.4]
    feed.xFactor: [7.49 %, 17.49 %]
kinetics:
  sets:
    default:
      values:
        kinetics.pentanes.activity: 0.206415
        kinetics.hexanes.activity: 0.36229
        kinetics.neohexane.activity: 0.85898
        kinetics.heptanes.activity: 0.128439
        kinetics.cyclopentane.activity: 0.531271
        kinetics.ringOpening.activity: 0.131145
        kinetics.ringCracking.activity: 2.02981
