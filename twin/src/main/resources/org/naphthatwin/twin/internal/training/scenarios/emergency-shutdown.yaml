format: 1
title: Emergency shutdown with depressuring
briefing: >
  The heater's valve has been sticking. If the inlet temperature gets out of your hands, do not wait for the
  trip: shut the unit down, shut off the hydrogen, and depressure to the flare.
lesson: >
  An inlet temperature that rises while its controller asks for no heat cannot be saved from the console.
  Shutting down cuts heat and feed; the pressure falls only when the vent is open and the hydrogen is shut,
  and a low pressure starves the reactions that could run away.
duration: 25 min
faults:
  - {kind: heater-stuck, at: 2 min, ramp: 4 min, size: 13 %}
goals:
  - {text: Shut the unit down, tripped: true, from: 10 min}
  - {text: Let no runaway begin, keep: peakT, atMost: design + 25 K}
  - {text: Depressure to the flare, keep: feed.P, atMost: 25 % of design, from: 22 min}
solution:
  - {at: 6 min, set: Trip.Active, to: true}
  - {at: 390 s, set: Control.hydrogenRatio.Auto, to: false}
  - {at: 390 s, set: Control.hydrogenRatio.OP, to: 0 %}
  - {at: 7 min, set: Control.pressure.Auto, to: false}
  - {at: 7 min, set: Control.pressure.OP, to: 100 %}
