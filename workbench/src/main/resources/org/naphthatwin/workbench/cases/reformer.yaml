# Written by ntwin calibrate: 5 parameters fitted to 1 row of reformer-plant.csv.
format: 1
extends: reformer-base
base: 0.2.0
name: reformer
calibration:
  priors:
    kinetics.dehydrogenation.activity: {value: 1}
    kinetics.dehydrocyclization.activity: {value: 1}
    kinetics.isomerization.activity: {value: 1}
    kinetics.paraffinCracking.activity: {value: 1}
    kinetics.dealkylation.activity: {value: 1}
ranges:
  calibrated:
    feed.T: [493.1 degC, 496.9 degC]
    feed.P: [9.975 bar, 10.03 bar]
    feed.LHSV: [1.461 1/h, 1.468 1/h]
    feed.hydrogenRatio: [6.284, 6.316]
    feed.xFactor: [90.75 %, 91.2 %]
kinetics:
  sets:
    default:
      values:
        kinetics.dehydrogenation.activity: 2.3965
        kinetics.dehydrocyclization.activity: 0.470322
        kinetics.isomerization.activity: 0.160862
        kinetics.paraffinCracking.activity: 0.830839
        kinetics.dealkylation.activity: 6.23538
