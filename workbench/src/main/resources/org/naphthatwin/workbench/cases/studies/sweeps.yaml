# The sweeps that the papers make, as arguments of ntwin sweep.
acar-temperature:
  source: Acar (2015), figures 4.9 to 4.13
  case: penex
  vary: ["feed.T=100:200degC:11"]
  variables: [hydrogenConsumption, product.flow.nC5, product.flow.nC6, product.flow.iC5, product.flow.DMB22, product.flow.DMB23, product.flow.MCP, product.flow.CH]
acar-pressure:
  source: Acar (2015), figures 4.14 to 4.18
  case: penex
  vary: ["feed.P=25:50barg:6"]
  variables: [hydrogenConsumption, product.flow.nC5, product.flow.nC6, product.flow.iC5, product.flow.DMB22, product.flow.DMB23, product.flow.MCP, product.flow.CH]
acar-flow:
  source: Acar (2015), figures 4.19 to 4.23
  case: penex
  vary: ["feed.molarFlow=0.1,0.5,1,2,3,4,5x"]
  variables: [hydrogenConsumption, product.flow.nC5, product.flow.nC6, product.flow.iC5, product.flow.DMB22, product.flow.DMB23, product.flow.MCP, product.flow.CH]

# Ahmed's text gives 512 to 534 K and the steps of 0.2; the other ends are ours, around the plant's runs.
ahmed-temperature:
  source: Ahmed (2018), figures 4 and 5
  case: baiji
  set: [feed.LHSV=1.489 1/h, feed.hydrogenRatio=3.22]
  vary: ["feed.T=512:534K:12", "feed.P=2.2,2.4,2.6MPa"]
  variables: [product.RON, product.yield]
ahmed-hydrogen:
  source: Ahmed (2018), figures 6 to 11
  case: baiji
  set: [feed.LHSV=1.489 1/h, feed.P=2.4MPa]
  vary: ["feed.hydrogenRatio=2.8:3.8:6", "feed.T=520,523,526K"]
  variables: [product.RON, product.yield]
ahmed-lhsv:
  source: Ahmed (2018), figures 12 to 17
  case: baiji
  set: [feed.hydrogenRatio=3.22, feed.P=2.4MPa]
  vary: ["feed.LHSV=1.2:2 1/h:9", "feed.T=520,523,526K"]
  variables: [product.RON, product.yield]

shakor-temperature:
  source: Shakor (2011), table 9
  case: reformer
  vary: ["feed.T+heater1.T+heater2.T+heater3.T=460,480,495,500,520,540degC"]
  variables: [product.aromatics, product.aromaticsYield, product.hydrogenYield, product.yield, product.RON]
shakor-pressure:
  source: Shakor (2011), table 10
  case: reformer
  set: [feed.T=500degC, heater1.T=500degC, heater2.T=500degC, heater3.T=500degC]
  vary: ["feed.P=6,8,10,15,20,30,40bar"]
  variables: [product.aromatics, product.aromaticsYield, product.hydrogenYield, product.yield, product.RON]
shakor-hydrogen:
  source: Shakor (2011), table 11
  case: reformer
  set: [feed.T=500degC, heater1.T=500degC, heater2.T=500degC, heater3.T=500degC]
  vary: ["feed.hydrogenRatio=3,4,6,7,8"]
  variables: [product.aromatics, product.aromaticsYield, product.hydrogenYield, product.yield, product.RON]
