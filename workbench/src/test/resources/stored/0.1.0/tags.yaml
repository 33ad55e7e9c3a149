TIC101: {variable: feed.T, unit: degC, range: [0 degC, 400 degC], staleness: 10 min}
FIC102: {variable: feed.volumeFlow, unit: bbl/d, nodeId: "ns=2;s=FIC102.PV"}
GC.iC5: {variable: product.flow.iC5, unit: wt%, role: laboratory, description: Isopentane}
