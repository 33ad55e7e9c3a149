# What the twin estimates for the whole isomerization unit. All are assumptions about such a plant.
estimate:
  bed?.activity: {sd: 25 %, drift: 1 %}
  # The correction needs hydrogen in the feed itself, and here that comes as a stream of its own.
  feed.benzeneBias: off
  # The tags have no thermocouple inside a bed.
  bed?.T*Offset: off

# Each look solves the towers and the recycle several times, and the unit has no dynamic form.
period: 5 s
interval: 1 min
# No offset is estimated for an outlet's thermometer, so it must not outvote the laboratory.
correlation: 2 h
