# Takes the isopentane out of the fresh feed, so that it bypasses the reactor.
supply:
  type: separator
  from: feed
  to: [hydrogen, naphtha]
  shares: {H2: 100 %, C1: 100 %, C2: 100 %, C3: 100 %}
deisopentanizer:
  type: column
  from: naphtha
  to: [isopentane, deisopentanized]
  P: 2.5 bar
  light: {iC5: 95 %}
  heavy: {nC5: 97 %}
