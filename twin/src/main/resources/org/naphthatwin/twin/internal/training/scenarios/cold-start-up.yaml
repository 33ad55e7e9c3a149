format: 1
title: Start-up from cold
briefing: >
  The unit is cold and boxed in at half pressure, with every controller in manual and every valve shut. Bring
  it to its design conditions and on specification. Hydrogen goes in before feed.
lesson: >
  Hydrogen first, then pressure, then feed, then heat. The feed carries the heat into the beds, so they warm
  faster at a higher rate. Raise the inlet temperature in steps, since the benzene lights off on the way.
start: cold
duration: 75 min
goals:
  - {text: Make product on specification, keep: specification, from: 70 min}
  - {text: Reach the design feed rate, keep: feedRate, atLeast: 95 % of design, from: 70 min}
  - {text: Reach the design pressure, keep: feed.P, atLeast: 95 % of design, atMost: 105 % of design, from: 70 min}
  - {text: Keep hydrogen on the catalyst, keep: hydrogenRatio, atLeast: 50 % of design, from: 10 min, allow: 1 min}
  - {text: Do not trip the unit, tripped: false}
solution:
  - {at: 30 s, set: Control.hydrogenRatio.Auto, to: true}
  - {at: 30 s, set: Control.hydrogenRatio.SP, to: 400 % of design}
  - {at: 1 min, set: Control.pressure.Auto, to: true}
  - {at: 1 min, set: Control.pressure.SP, to: design}
  - {at: 10 min, set: Control.hydrogenRatio.SP, to: design}
  - {at: 10 min, set: Control.feedRate.Auto, to: true}
  - {at: 10 min, set: Control.feedRate.SP, to: 50 % of design}
  - {at: 12 min, set: Control.inlet.Auto, to: true}
  - {at: 12 min, set: Control.inlet.SP, to: design - 40 K}
  - {at: 15 min, set: Control.feedRate.SP, to: design}
  - {at: 18 min, set: Control.*.Auto, to: true}
  - {at: 18 min, set: Control.*.SP, to: design}
