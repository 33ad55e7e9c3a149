# Written by ntwin calibrate: 3 parameters fitted to 1 row of three-bed-ratios.csv.
format: 1
extends: three-bed-base
base: 0.2.0
name: three-bed
calibration:
  priors:
    kinetics.pentanes.activity: {value: 25}
    kinetics.hexanes.activity: {value: 25}
    kinetics.neohexane.activity: {value: 10}
ranges:
  calibrated:
    feed.T: [137 degC, 157 degC]
    feed.P: [28.8 bar, 35.2 bar]
    feed.LHSV: [4.244 1/h, 6.366 1/h]
    feed.hydrogenRatio: [3.298, 4.948]
    feed.xFactor: [2.869 %, 12.87 %]
kinetics:
  sets:
    default:
      values:
        kinetics.pentanes.activity: 9.29098
        kinetics.hexanes.activity: 5.97613
        kinetics.neohexane.activity: 11.2916
