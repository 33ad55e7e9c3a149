# A Langmuir-Hinshelwood denominator: rings and heptanes compete for the acid sites.
terms:
  - {K: 1}
  - {K: 3, orders: {MCP: 1}}
  - {K: 3, orders: {CH: 1}}
  - {K: 3, orders: {nC7: 1}}
  - {K: 3, orders: {MH2: 1}}
  - {K: 3, orders: {MCH: 1}}
