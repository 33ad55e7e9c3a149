// The alarm list, and the strip in the header that shows the worst alarm wherever one has scrolled.

import { request } from "./api.js";
import { button, byId, el, panel, redrawing } from "./dom.js";
import { timeOfDay, withSymbols, words } from "./format.js";

const rank = ({ severity }) => (severity >= 700 ? ["high", 1] : severity >= 400 ? ["medium", 2] : ["low", 3]);

/** The priority of the worst active alarm whose message names this point or its variable, or "". */
export function alarmOn(point, alarms) {
  const names = ({ message }) => message.split(/[\s,:]+/).some((word) => word === point.variable || `Plant.${word}` === point.id);
  const [worst] = alarms.filter((alarm) => alarm.active && names(alarm)).sort((a, b) => b.severity - a.severity);
  return worst ? rank(worst)[0] : "";
}

// A shape and a digit repeat what the color says.
function priority(alarm) {
  const [kind, digit] = rank(alarm);
  return el("span", { class: `priority ${kind}`, role: "img", "aria-label": `${kind} priority` }, digit);
}

const state = ({ active, acknowledged }) =>
  `${active ? "active" : "cleared"} ${acknowledged ? "acknowledged" : "unacknowledged"}`;

const worstFirst = (a, b) =>
  a.acknowledged - b.acknowledged || b.active - a.active || b.severity - a.severity || b.time - a.time;

function row(alarm, mayAcknowledge) {
  const name = words(alarm.name);
  const acknowledge = () => request("acknowledge", { id: alarm.id, event: alarm.event });
  const attributes = { disabled: !mayAcknowledge, "data-key": alarm.id, "aria-label": `Acknowledge ${name}` };
  const history = `${timeOfDay(alarm.time)} · ${alarm.active ? "active" : "cleared"}`;
  return el(
    "li",
    { class: state(alarm) },
    priority(alarm),
    el("div", {}, el("strong", {}, name), el("p", {}, withSymbols(alarm.message))),
    el("span", { class: "note" }, history, alarm.acknowledged && ` · acknowledged ${alarm.user && `by ${alarm.user}`}`),
    !alarm.acknowledged && button("Acknowledge", acknowledge, attributes),
  );
}

export function mountAlarms(table) {
  const list = el("ul", { class: "alarms" });
  panel("alarms", list);
  const drawList = redrawing(list, (alarms) =>
    alarms.length > 0
      ? alarms.map((alarm) => row(alarm, table.may("operator")))
      : el("li", { class: "note" }, "No alarms."),
  );
  const drawStrip = redrawing(byId("worst-alarm"), ([worst, ...rest]) =>
    worst
      ? el("a", { href: "#alarms", class: state(worst) }, priority(worst), words(worst.name), rest.length > 0 && ` +${rest.length}`)
      : null,
  );
  table.watch(({ alarms }) => {
    alarms.sort(worstFirst);
    drawList(alarms);
    drawStrip(alarms);
  });
}
