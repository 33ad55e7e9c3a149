# Ahmed's AJAM scheme around the Baiji reactor as it stands. The paper also shrinks the bed.
format: 1
extends: baiji
name: baiji-ajam
description: Feed and effluent both go to a molecular sieve, and only the normals react (Ahmed 2018)
calibration: !remove

# From a tank.
feed: {T: 40 degC}

units:
  include: schemes/reactor-loop.yaml
  supply: {type: separator, from: feed, to: [hydrogen, naphtha], shares: {H2: 100 %}}
  mixer2: {type: mixer, from: [naphtha, isomerate], to: sieveFeed}
  # Assumed: the paper gives no performance for it.
  adsorber: {type: adsorber, from: sieveFeed, to: [normals, product], recovery: 97 %, purity: 95 %}
  mixer1: {from: [hydrogen, normals]}
  exchanger1: {T: 215 degC}
  heater1: {T: 523.12 K}
  bed1: {from: reactorFeed, to: effluent}
  # The once-through case counts the butanes as product.
  stabilizer: {light: {C3: 95 %}, heavy: {iC4: 65 %}}
leaving: [hydrogenGas, offGas]

ranges: !replace
  catalyst: {heater1.T: [220 degC, 300 degC], bed1.maxT: [220 degC, 300 degC]}

validation: !replace
  scheme:
    about: Ahmed's Table 9, which is simulated; no such unit was built.
    ours: prediction
    figures:
      octane: {variable: product.RON, value: 90.81}
      yield: {variable: product.yield, value: 99.2 %}
      reactor feed: {variable: reactorLoad, value: 0.54}
    note: >-
      The paper's figures are out of reach. Normals are 46 % of the feed, and at 250 degC equilibrium
      alone leaves 29 % of the pentanes normal on each pass, so the reactor must take over 54 %, and more
      cracks. The sieve also passes the methylpentanes, of RON 75, to the product.
