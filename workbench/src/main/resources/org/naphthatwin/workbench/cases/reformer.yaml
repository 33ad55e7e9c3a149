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
    feed.T: [485 degC, 505 degC]
    feed.P: [9 bar, 11 bar]
    feed.LHSV: [1.171 1/h, 1.757 1/h]
    feed.hydrogenRatio: [5.04, 7.56]
    feed.xFactor: [85.98 %, 95.98 %]
kinetics:
  sets:
    default:
      values:
        kinetics.dehydrogenation.activity: 2.3965
        kinetics.dehydrocyclization.activity: 0.470322
        kinetics.isomerization.activity: 0.160862
        kinetics.paraffinCracking.activity: 0.830839
        kinetics.dealkylation.activity: 6.23538
