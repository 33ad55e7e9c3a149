# What the twin estimates for the whole reformer. All are assumptions about such a plant.
estimate:
  bed?.activity: {sd: 25 %, drift: 1 %}
  # Benzene in the feed gives no heat here.
  feed.benzeneBias: off
  # The tags have no thermocouple inside a bed.
  bed?.T*Offset: off

# Each look solves the gas loop and the tower several times, and the unit has no dynamic form.
period: 5 s
interval: 1 min
# No offset is estimated for an outlet's thermometer, so it must not outvote the laboratory.
correlation: 2 h
