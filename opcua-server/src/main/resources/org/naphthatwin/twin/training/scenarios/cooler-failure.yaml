format: 1
title: Cooler failure
briefing: >
  The unit is steady and on specification. It is a hot day, and the cooling water is short. Keep the last bed
  cool, since its temperature sets the octane, and keep the unit running.
lesson: >
  A cooler's output at 100 % with its temperature still rising means that the cooler can do no more. The heat
  must then be taken out upstream: lower the inlet temperature, and accept that it takes a bed's passage to help.
duration: 75 min
faults:
  - {kind: cooler-failure, at: 2 min, ramp: 5 min, size: 85 %}
goals:
  - {text: Keep the outlet cool, keep: product.T, atMost: design + 20 K, from: 60 min}
  - {text: Keep the unit fed, keep: feedRate, atLeast: 60 % of design}
  - {text: Do not trip the unit, tripped: false}
solution:
  - {at: 7 min, set: Control.inlet.SP, to: design - 25 K}
