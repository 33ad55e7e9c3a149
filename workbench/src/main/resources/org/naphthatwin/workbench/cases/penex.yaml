# Written by ntwin calibrate: 20 parameters fitted to 46 rows of penex-days.csv.
format: 1
extends: penex-base
base: 0.2.0
name: penex
mending:
  usual:
    iC5: {median: 11.908 %, sd: 0.96353 %, present: 100 %}
    nC5: {median: 14.462 %, sd: 1.2155 %, present: 100 %}
    CP: {median: 0 %, sd: 0 %, present: 17.391 %}
    DMB22: {median: 0.40627 %, sd: 0.17474 %, present: 100 %}
    DMB23: {median: 5.2061 %, sd: 0.54595 %, present: 100 %}
    MP2: {median: 19.873 %, sd: 1.5775 %, present: 100 %}
    MP3: {median: 13.727 %, sd: 0.72285 %, present: 100 %}
    nC6: {median: 16.464 %, sd: 1.0901 %, present: 100 %}
    MCP: {median: 7.9597 %, sd: 1.6907 %, present: 100 %}
    BZ: {median: 1.2589 %, sd: 0.21393 %, present: 93.478 %}
    CH: {median: 3.8716 %, sd: 1.1546 %, present: 97.826 %}
    nC7: {median: 4.5933 %, sd: 1.621 %, present: 100 %}
    MH2: {median: 0 %, sd: 0 %, present: 0 %}
    MCH: {median: 0 %, sd: 0 %, present: 0 %}
    TOL: {median: 0 %, sd: 0 %, present: 0 %}
ranges:
  calibrated:
    feed.T: [151.4 degC, 179.6 degC]
    feed.P: [30.32 bar, 37.06 bar]
    feed.LHSV: [2.233 1/h, 3.547 1/h]
    feed.hydrogenRatio: [0.08174, 0.177]
    feed.xFactor: [9.607 %, 41.69 %]
kinetics:
  sets:
    default:
      values:
        kinetics.pentanes.activity: 1.01422
        kinetics.pentanes.EShift: -26.421 kJ/mol
        kinetics.hexanes.activity: 1.08596
        kinetics.hexanes.EShift: -30 kJ/mol
        kinetics.dimethylbutane.activity: 0.77681
        kinetics.dimethylbutane.EShift: -30 kJ/mol
        kinetics.naphthenes.activity: 0.776346
        kinetics.saturation.activity: 0.953451
        kinetics.ringOpening.activity: 1.43018
        kinetics.pentaneCracking.activity: 1.34386
        kinetics.DMB23.GShift: -0.114976 kJ/mol
        kinetics.MP3.GShift: 0.165043 kJ/mol
values:
  bed1.T1Offset: -0.47336 K
  bed1.T2Offset: -0.450854 K
  bed1.T3Offset: -0.146905 K
  bed1.T4Offset: -0.849258 K
  bed1.T5Offset: -0.567723 K
  feed.benzeneTrust: 0.310428
  feed.unsaturates: 0.00353692
  feed.unsaturatesPerHydrogen: 0.0864517
