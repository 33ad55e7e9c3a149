# Usual limits for a Penex lead reactor; the thesis gives none.
HighBedTemperature: {above: 200 degC, deadband: 2 K, delay: 5 s}
BenzeneBreakthrough: {above: 0.5 %, deadband: 0.1 %, delay: 5 s}
LowHydrogen: {below: 0.03, deadband: 0.005, delay: 5 s}
ModelMismatch: {above: 8 K, deadband: 1 K, delay: 15 s}
