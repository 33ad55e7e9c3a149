# The zirconia reactor inside a whole unit. Its feed now comes from a tank.
format: 1
extends: zirconia
calibration: !remove
feed: {T: 40 degC}
units:
  include: reactor-loop.yaml
  exchanger1: {T: 120 degC}
  heater1: {T: 130 degC}
  bed1: {from: reactorFeed, to: effluent}
  stabilizer: {light: {nC4: 90 %}, heavy: {iC5: 99 %}}
leaving: [hydrogenGas, offGas]
ranges: !replace
  catalyst: {heater1.T: [130 degC, 180 degC], bed1.maxT: [130 degC, 180 degC]}
