format: 1
title: Benzene surge
briefing: >
  The unit is steady and on specification. The splitter upstream is changing crude, so watch the feed's
  effect on the beds. Keep the unit running.
lesson: >
  Each percent of benzene heats the first bed by several kelvin and takes three times its moles of hydrogen.
  The rise shows at the top thermocouples first. Lower the inlet temperature at once, since the change needs
  many minutes to pass through the bed, and add hydrogen.
duration: 60 min
faults:
  - {kind: benzene-surge, at: 2 min, ramp: 10 min, size: 5 %}
goals:
  - {text: Do not trip the unit, tripped: false}
  - {text: Keep the beds cool, keep: peakT, atMost: design + 25 K}
  - {text: Keep the unit fed, keep: feedRate, atLeast: 60 % of design}
solution:
  - {at: 5 min, set: Control.inlet.SP, to: design - 25 K}
  - {at: 5 min, set: Control.hydrogenRatio.SP, to: 140 % of design}
