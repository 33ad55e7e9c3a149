# What such a unit measures. The names, ranges and staleness are made up.
FI201: {variable: feed.massFlow, unit: t/h, role: input, description: "Charge", range: [0 t/h, 300 t/h], staleness: 1 h}
TC202: {variable: WAIT, unit: degC, role: input, description: "Weighted average inlet temperature", range: [0 degC, 600 degC], staleness: 1 h}
FI203: {variable: gasSplitter.suctionFlow, unit: kmol/h, role: input, description: "Recycle gas", range: [0 kmol/h, 30000 kmol/h], staleness: 1 h}
TI204: {variable: bed1.outletT, unit: degC, role: measurement, description: "Bed 1 outlet", range: [0 degC, 600 degC], staleness: 1 h}
TI205: {variable: bed2.outletT, unit: degC, role: measurement, description: "Bed 2 outlet", range: [0 degC, 600 degC], staleness: 1 h}
TI206: {variable: bed3.outletT, unit: degC, role: measurement, description: "Bed 3 outlet", range: [0 degC, 600 degC], staleness: 1 h}
TI207: {variable: bed4.outletT, unit: degC, role: measurement, description: "Bed 4 outlet", range: [0 degC, 600 degC], staleness: 1 h}
FI208: {variable: netGas.massFlow, unit: t/h, role: measurement, description: "Net gas", range: [0 t/h, 40 t/h], staleness: 1 h}
AI209: {variable: recycleGas.hydrogenPurity, unit: "%", role: measurement, description: "Hydrogen in the recycle gas", range: [0 %, 100 %], staleness: 1 h}
FI210: {variable: product.massFlow, unit: t/h, role: measurement, description: "Reformate", range: [0 t/h, 300 t/h], staleness: 1 h}
lab.RON: {variable: product.RON, role: laboratory, description: "Reformate octane", range: [60, 120], staleness: 3 d}
