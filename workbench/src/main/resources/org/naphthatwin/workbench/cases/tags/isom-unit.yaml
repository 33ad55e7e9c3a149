# What such a unit measures. The names, ranges and staleness are made up.
FI101: {variable: feed.massFlow, unit: t/h, role: input, description: "Charge", range: [0 t/h, 80 t/h], staleness: 1 h}
FI102: {variable: makeUp.molarFlow, unit: Nm3/h, role: input, description: "Make-up gas", range: [0 Nm3/h, 10000 Nm3/h], staleness: 1 h}
TC103: {variable: heater1.T, unit: degC, role: input, description: "Lead bed inlet", range: [0 degC, 300 degC], staleness: 1 h}
TC105: {variable: cooler1.T, unit: degC, role: input, description: "Lag bed inlet", range: [0 degC, 300 degC], staleness: 1 h}
TI104: {variable: bed1.outletT, unit: degC, role: measurement, description: "Lead bed outlet", range: [0 degC, 400 degC], staleness: 1 h}
TI106: {variable: bed2.outletT, unit: degC, role: measurement, description: "Lag bed outlet", range: [0 degC, 400 degC], staleness: 1 h}
FI107: {variable: offGas.massFlow, unit: t/h, role: measurement, description: "Stabilizer off-gas", range: [0 t/h, 5 t/h], staleness: 1 h}
TI108: {variable: deisohexanizer.topT, unit: degC, role: measurement, description: "Deisohexanizer reflux", range: [0 degC, 150 degC], staleness: 1 h}
lab.RON: {variable: product.RON, role: laboratory, description: "Isomerate octane", range: [60, 100], staleness: 3 d}
lab.iC5Ratio: {variable: product.iC5Ratio, unit: "%", role: laboratory, description: "Isopentane in the isomerate's pentanes", range: [0 %, 100 %], staleness: 3 d}
lab.DMB22Ratio: {variable: product.DMB22Ratio, unit: "%", role: laboratory, description: "Neohexane in the isomerate's hexanes", range: [0 %, 100 %], staleness: 3 d}
