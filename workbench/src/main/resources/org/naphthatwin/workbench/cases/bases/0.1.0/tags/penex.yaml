# The tags of the Penex lead reactor, named as in Acar (2015).
# Ranges and staleness are usual values; the thesis gives none.
9600TIC006: {variable: feed.T, unit: degC, role: input, description: "Reactor inlet temperature", range: [0 degC, 400 degC], staleness: 1 h}
9600PI056: {variable: feed.P, unit: kgf/cm2g, role: input, description: "Reactor inlet pressure", range: [0 kgf/cm2g, 70 kgf/cm2g], staleness: 1 h}
9600TI013: {variable: bed1.T1, unit: degC, role: measurement, description: "Bed temperature 1", range: [0 degC, 400 degC], staleness: 1 h}
9600TI014: {variable: bed1.T2, unit: degC, role: measurement, description: "Bed temperature 2", range: [0 degC, 400 degC], staleness: 1 h}
9600TI015: {variable: bed1.T3, unit: degC, role: measurement, description: "Bed temperature 3", range: [0 degC, 400 degC], staleness: 1 h}
9600TI016: {variable: bed1.T4, unit: degC, role: measurement, description: "Bed temperature 4", range: [0 degC, 400 degC], staleness: 1 h}
9600TI017: {variable: bed1.T5, unit: degC, role: measurement, description: "Bed temperature 5", range: [0 degC, 400 degC], staleness: 1 h}
9600TI018: {variable: product.T, unit: degC, role: measurement, description: "Reactor outlet temperature", range: [0 degC, 400 degC], staleness: 1 h}
9600PI058: {variable: product.P, unit: kgf/cm2g, role: measurement, description: "Reactor outlet pressure", range: [0 kgf/cm2g, 70 kgf/cm2g], staleness: 1 h}

# The combined feed, from the flow meters and the daily analyses.
feed.flow.H2: {variable: feed.flow.H2, unit: tonmol/d, role: input, description: "Feed flow of hydrogen", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
feed.flow.C1: {variable: feed.flow.C1, unit: tonmol/d, role: input, description: "Feed flow of methane", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
feed.flow.C2: {variable: feed.flow.C2, unit: tonmol/d, role: input, description: "Feed flow of ethane", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
feed.flow.C3: {variable: feed.flow.C3, unit: tonmol/d, role: input, description: "Feed flow of propane", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
feed.flow.iC4: {variable: feed.flow.iC4, unit: tonmol/d, role: input, description: "Feed flow of isobutane", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
feed.flow.nC4: {variable: feed.flow.nC4, unit: tonmol/d, role: input, description: "Feed flow of n-butane", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
feed.flow.iC5: {variable: feed.flow.iC5, unit: tonmol/d, role: input, description: "Feed flow of isopentane", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
feed.flow.nC5: {variable: feed.flow.nC5, unit: tonmol/d, role: input, description: "Feed flow of n-pentane", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
feed.flow.CP: {variable: feed.flow.CP, unit: tonmol/d, role: input, description: "Feed flow of cyclopentane", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
feed.flow.DMB22: {variable: feed.flow.DMB22, unit: tonmol/d, role: input, description: "Feed flow of 2,2-dimethylbutane", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
feed.flow.DMB23: {variable: feed.flow.DMB23, unit: tonmol/d, role: input, description: "Feed flow of 2,3-dimethylbutane", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
feed.flow.MP2: {variable: feed.flow.MP2, unit: tonmol/d, role: input, description: "Feed flow of 2-methylpentane", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
feed.flow.MP3: {variable: feed.flow.MP3, unit: tonmol/d, role: input, description: "Feed flow of 3-methylpentane", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
feed.flow.nC6: {variable: feed.flow.nC6, unit: tonmol/d, role: input, description: "Feed flow of n-hexane", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
feed.flow.MCP: {variable: feed.flow.MCP, unit: tonmol/d, role: input, description: "Feed flow of methylcyclopentane", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
feed.flow.BZ: {variable: feed.flow.BZ, unit: tonmol/d, role: input, description: "Feed flow of benzene", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
feed.flow.CH: {variable: feed.flow.CH, unit: tonmol/d, role: input, description: "Feed flow of cyclohexane", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
feed.flow.nC7: {variable: feed.flow.nC7, unit: tonmol/d, role: input, description: "Feed flow of n-heptane", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}

# Laboratory tags of product.flow.* form one analysis, here on a mole basis. The sample is stabilized liquid and
# its flows were scaled to the feed's mass, so only the proportions of the C5+ species are compared.
lab.H2: {variable: product.flow.H2, unit: tonmol/d, role: laboratory, description: "Product analysis, hydrogen", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
lab.C1: {variable: product.flow.C1, unit: tonmol/d, role: laboratory, description: "Product analysis, methane", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
lab.C2: {variable: product.flow.C2, unit: tonmol/d, role: laboratory, description: "Product analysis, ethane", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
lab.C3: {variable: product.flow.C3, unit: tonmol/d, role: laboratory, description: "Product analysis, propane", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
lab.iC4: {variable: product.flow.iC4, unit: tonmol/d, role: laboratory, description: "Product analysis, isobutane", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
lab.nC4: {variable: product.flow.nC4, unit: tonmol/d, role: laboratory, description: "Product analysis, n-butane", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
lab.iC5: {variable: product.flow.iC5, unit: tonmol/d, role: laboratory, description: "Product analysis, isopentane", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
lab.nC5: {variable: product.flow.nC5, unit: tonmol/d, role: laboratory, description: "Product analysis, n-pentane", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
lab.CP: {variable: product.flow.CP, unit: tonmol/d, role: laboratory, description: "Product analysis, cyclopentane", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
lab.DMB22: {variable: product.flow.DMB22, unit: tonmol/d, role: laboratory, description: "Product analysis, 2,2-dimethylbutane", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
lab.DMB23: {variable: product.flow.DMB23, unit: tonmol/d, role: laboratory, description: "Product analysis, 2,3-dimethylbutane", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
lab.MP2: {variable: product.flow.MP2, unit: tonmol/d, role: laboratory, description: "Product analysis, 2-methylpentane", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
lab.MP3: {variable: product.flow.MP3, unit: tonmol/d, role: laboratory, description: "Product analysis, 3-methylpentane", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
lab.nC6: {variable: product.flow.nC6, unit: tonmol/d, role: laboratory, description: "Product analysis, n-hexane", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
lab.MCP: {variable: product.flow.MCP, unit: tonmol/d, role: laboratory, description: "Product analysis, methylcyclopentane", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
lab.BZ: {variable: product.flow.BZ, unit: tonmol/d, role: laboratory, description: "Product analysis, benzene", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
lab.CH: {variable: product.flow.CH, unit: tonmol/d, role: laboratory, description: "Product analysis, cyclohexane", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
lab.nC7: {variable: product.flow.nC7, unit: tonmol/d, role: laboratory, description: "Product analysis, n-heptane", range: [0 tonmol/d, 50 tonmol/d], staleness: 3 d}
