format: 1
title: Benzene surge
briefing: >
  The unit is steady and on specification. The splitter upstream is changing crude, so watch the feed's
  effect on the beds. Keep the unit running.
lesson: >
  Benzene saturates at the top of the first bed, gives off much heat, and takes three times its moles of
  hydrogen. Lower the inlet temperature as soon as the first thermocouples climb, since the change needs many
  minutes to pass through the bed, and add hydrogen, or benzene breaks through once it runs out. Too cold an
  inlet costs octane.
duration: 30 min
faults:
  - {kind: benzene-surge, at: 2 min, ramp: 16 min, size: 5 %}
goals:
  - {text: Do not trip the unit, tripped: false}
  - {text: Keep the beds cool, keep: peakT, atMost: design + 25 K}
  - {text: Let no benzene through, keep: product.benzene, atMost: design + 0.5 %}
  - {text: Stay on specification, keep: specification, allow: 10 min}
solution:
  - {at: 8 min, set: Control.inlet.SP, to: design - 20 K}
  - {at: 8 min, set: Control.hydrogenRatio.SP, to: 140 % of design}
