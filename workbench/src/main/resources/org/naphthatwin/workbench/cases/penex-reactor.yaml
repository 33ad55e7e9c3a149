# The start for a reactor of one's own: the catalyst of penex, without what belongs to that plant alone,
# which is its thermocouple offsets, its benzene corrections, its tags and its days.
format: 1
extends: penex
name: penex-reactor
description: Two-phase isomerization reactor on chlorinated alumina, without any plant's corrections

values: !remove
tags: !remove
replay: !remove
validation: !remove
mending: {usual: !remove }

calibration:
  free:
    - kinetics.pentanes.activity
    - kinetics.pentanes.EShift
    - kinetics.hexanes.activity
    - kinetics.hexanes.EShift
    - kinetics.dimethylbutane.activity
    - kinetics.dimethylbutane.EShift
    - kinetics.naphthenes.activity
    - kinetics.saturation.activity
    - kinetics.ringOpening.activity
    - kinetics.pentaneCracking.activity
    - gibbs-shifts
    - feed.unsaturates
    - offsets
  priors:
    # How rates follow temperature belongs to the catalyst, so these start from the fit of penex.
    energy-shifts: {value: !remove }
    feed.benzeneTrust: !remove
    feed.unsaturates: {value: 0 %}
    feed.unsaturatesPerHydrogen: !remove
