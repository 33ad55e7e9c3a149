# What the twin estimates for the Penex lead reactor. All are assumptions about such a plant.
estimate:
  bed1.activity: {sd: 25 %, drift: 1 %}
  feed.benzeneBias: {sd: 0.5 %, memory: 10 d}
  bed1.T*Offset: {sd: 0.3 K, drift: 0.1 K}

# The days have no dates. They come from weekly reports of 2012 to 2014, so this too is assumed.
spacing: 14 d

# About the errors that calibration leaves in the analyses of the plant days.
modelError:
  product.flow.*: {relative: 10 %}
  product.iC5Ratio: {sd: 1.3 %}
  product.DMB22Ratio: {sd: 0.9 %}
  # The root mean square of the cross-validated errors on the days that are not suspect.
  product.RON: {sd: 0.8}
