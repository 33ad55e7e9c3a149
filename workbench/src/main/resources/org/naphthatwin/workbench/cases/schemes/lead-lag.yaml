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
  # The recycle about doubles the load, so the beds have twice the volume.
  bed1: {from: reactorFeed, diameter: 2.8 m}
  bed2: {to: effluent, diameter: 2.8 m}
  # The off-gas takes enough pentane to condense its reflux against cooling water.
  stabilizer: {light: {nC4: 90 %}, heavy: {iC5: 98 %}}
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
