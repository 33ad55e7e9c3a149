# The lead and lag reactors inside a whole unit, with a deisohexanizer after them. The feed now comes
# from a tank.
format: 1
extends: lead-lag
calibration: !remove
feed: {T: 40 degC}
units:
  include: reactor-loop.yaml
  exchanger1: {T: 115 degC}
  heater1: {T: 162 degC}
  bed1: {from: reactorFeed}
  bed2: {to: effluent}
  stabilizer: {light: {nC4: 90 %}, heavy: {iC5: 99.5 %}}
  # Pentanes and dimethylbutanes go overhead. The bottoms are the naphthenes' way out.
  deisohexanizer:
    type: column
    from: isomerate
    to: [lightIsomerate, hexaneRecycle, heavyIsomerate]
    P: 2 bar
    light: {DMB22: 98 %}
    heavy: {MP2: 85 %}
    side: {light: {nC6: 90 %}, heavy: {CH: 80 %}}
  blender: {type: mixer, to: product, P: 15 bar}
leaving: [hydrogenGas, offGas]
ranges: !replace
  catalyst:
    heater1.T: [120 degC, 170 degC]
    bed2.inletT: [120 degC, 170 degC]
    bed1.maxT: [120 degC, 180 degC]
    bed2.maxT: [120 degC, 180 degC]
