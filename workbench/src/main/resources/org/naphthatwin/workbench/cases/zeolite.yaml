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
    feed.T: [243.7 degC, 246.3 degC]
    feed.P: [26.93 bar, 27.07 bar]
    feed.LHSV: [1.96 1/h, 1.97 1/h]
    feed.hydrogenRatio: [1.995, 2.005]
    feed.xFactor: [12.46 %, 12.52 %]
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
