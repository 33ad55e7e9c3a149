format: 1
title: Loss of make-up hydrogen
briefing: >
  The unit is steady and on specification. The reformer that supplies its hydrogen has reported compressor
  trouble. Protect the catalyst, and keep making what product you can.
lesson: >
  The ratio controller hides a failing supply until its valve is wide open, so watch its output. Beds without
  hydrogen coke and let benzene through. When the supply cannot be raised, cut the feed to match it,
  and lower the inlet temperature, since a slower feed cracks more.
duration: 20 min
faults:
  - {kind: hydrogen-loss, at: 2 min, ramp: 3 min, size: 88 %}
goals:
  - {text: Keep hydrogen on the catalyst, keep: hydrogenRatio, atLeast: 80 % of design, allow: 6 min}
  - {text: Keep the unit fed, keep: feedRate, atLeast: 35 % of design}
  - {text: Do not trip the unit, tripped: false}
solution:
  - {at: 6 min, set: Control.feedRate.SP, to: 48 % of design}
  - {at: 6 min, set: Control.inlet.SP, to: design - 8 K}
