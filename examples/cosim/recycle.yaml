# The reactor feeds a cold separator, and most of the separator's gas goes back to the reactor.
#   ntwin cosim examples/cosim/recycle.yaml -o recycle.csv --report recycle.html
format: 1
name: Penex reactor with its gas recycled
step: 30 s
stop: 1 h

units:
  # 'case:' exports the FMU for this run. Use 'fmu: FILE.fmu' for an export or a partner's FMU.
  reactor:
    case: penex
    dynamic: true
    values:
      feed.flow.H2: 130 kmol/h   # the make-up gas; the recycle adds to it
  separator:
    case: flash
    values: {feed.T: 40 degC, feed.P: 28 bar}

connections:
  - {from: reactor.product.flow.*, to: separator.feed.flow.*}
  - {from: separator.vapor.flow.*, to: reactor.feed.flow.*, gain: 0.6, add: true}

changes:
  - {at: 5 min, set: {reactor.feed.T: 168 degC}}
  - {at: 35 min, set: {reactor.feed.flow.H2: 145 kmol/h}}

record:
  - reactor.feed.T
  - reactor.product.T
  - reactor.feed.hydrogenRatio
  - reactor.product.RON
  - separator.vapor.massFlow
  - separator.liquid.massFlow
