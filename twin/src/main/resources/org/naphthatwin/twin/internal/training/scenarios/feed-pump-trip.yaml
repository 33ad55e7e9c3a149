format: 1
title: Feed pump trip
briefing: >
  The unit is steady and on specification. Maintenance has noted vibration on rotating equipment. Keep the
  product coming, and give the catalyst no surge of feed.
lesson: >
  With no flow, the feed controller drives its valve wide open, and a pump started against it floods the beds.
  Put the controller in manual and close the valve part way, start the spare pump, and then return to auto.
duration: 15 min
faults:
  - {kind: feed-pump-trip, at: 2 min, ramp: 10 s}
goals:
  - {text: Bring the feed back, keep: feedRate, atLeast: 90 % of design, allow: 8 min}
  - {text: Give the beds no surge of feed, keep: feedRate, atMost: 108 % of design}
  - {text: Do not trip the unit, tripped: false}
solution:
  - {at: 3 min, set: Control.feedRate.Auto, to: false}
  - {at: 3 min, set: Control.feedRate.OP, to: 50 %}
  - {at: 4 min, set: Control.feedRate.SparePump, to: true}
  - {at: 6 min, set: Control.feedRate.Auto, to: true}
