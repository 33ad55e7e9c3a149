# A Langmuir-Hinshelwood denominator: 1 mol% of heptanes covers half of the sites.
terms:
  - {K: 1}
  - {K: 100, orders: {nC7: 1}}
  - {K: 100, orders: {MH2: 1}}
