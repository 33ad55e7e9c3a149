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
    feed.T: [145.9 degC, 148.1 degC]
    feed.P: [31.92 bar, 32.08 bar]
    feed.LHSV: [5.291 1/h, 5.318 1/h]
    feed.hydrogenRatio: [4.113, 4.133]
    feed.xFactor: [7.849 %, 7.889 %]
kinetics:
  sets:
    default:
      values:
        kinetics.pentanes.activity: 9.29098
        kinetics.hexanes.activity: 5.97613
        kinetics.neohexane.activity: 11.2916
