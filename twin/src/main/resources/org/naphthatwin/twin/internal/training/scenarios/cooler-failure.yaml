format: 1
title: Cooler failure
briefing: >
  The unit is steady and on specification. It is a hot day, and the cooling water is short. The stabilizer
  downstream cannot take a much hotter feed. Give up no more octane than you must.
lesson: >
  A cooler's output at 100 % with its temperature still rising means that the cooler can do no more. The heat
  must then be taken out upstream: lower the inlet temperature, and do so early, since it takes the
  passage of both beds to help. Too cold an inlet costs octane.
duration: 35 min
faults:
  - {kind: cooler-failure, at: 2 min, ramp: 5 min, size: 100 %}
goals:
  - {text: Keep the outlet cool, keep: product.T, atMost: design + 21 K, from: 28 min}
  - {text: Give up little octane, keep: product.RON, atLeast: design - 1.5}
  - {text: Keep the unit fed, keep: feedRate, atLeast: 60 % of design}
  - {text: Do not trip the unit, tripped: false}
solution:
  - {at: 5 min, set: Control.inlet.SP, to: design - 8 K}
