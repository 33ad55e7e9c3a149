// The alarm list, and the strip in the header that shows the worst alarm wherever one has scrolled.

import { request } from "./api.js";
import { button, byId, el, notify, panel, redrawing, setText } from "./dom.js";
import { moment, withSymbols, words } from "./format.js";
import { SteadyOrder } from "./steady-order.js";

const rank = ({ severity }) => (severity >= 700 ? ["high", 1] : severity >= 400 ? ["medium", 2] : ["low", 3]);

/** The priority of the worst active alarm that is about this point or its variable, or "". */
export function alarmOn(point, alarms) {
  const isAbout = ({ points }) => points.includes(point.id) || points.includes(`Model.${point.variable}`);
  const [worst] = alarms.filter((alarm) => alarm.active && isAbout(alarm)).sort((a, b) => b.severity - a.severity);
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

/** A row that lasts as long as its alarm is listed, so that no click falls between two drawings. */
function row(first, mayAcknowledge, order) {
  let alarm = first;
  const name = words(alarm.name);
  function acknowledge(click) {
    if (order.isMeant(click, alarm.id)) request("acknowledge", { id: alarm.id, event: alarm.event });
    else if (click.detail === 1) notify(`The list has just changed, so ${name} was not acknowledged.`, true);
  }
  const action = button("Acknowledge", acknowledge, { disabled: !mayAcknowledge, "aria-label": `Acknowledge ${name}` });
  const [cause, present, comment] = ["cause", "present", "comment"].map((kind) => el("p", { class: kind }));
  const history = el("span", { class: "note" });
  const element = el("li", { "data-alarm": alarm.name }, priority(alarm), el("div", {}, el("strong", {}, name), cause, present, comment), history, action);
  /** With no alarm, it is one that has left the list but still keeps its place. */
  function show(next = { ...alarm, active: false, acknowledged: true, present: "" }, now) {
    alarm = next;
    if (alarm.acknowledged && document.activeElement === action) byId("alarms").focus();
    element.className = state(alarm);
    setText(cause, withSymbols(alarm.message));
    setText(present, `Now: ${!alarm.present ? (alarm.active ? "not yet checked" : "back to normal") : alarm.present === alarm.message ? "the same" : withSymbols(alarm.present)}`);
    setText(comment, alarm.comment && `“${alarm.comment}”`);
    const acknowledgement = alarm.acknowledged ? `acknowledged ${alarm.user && `by ${alarm.user}`}` : "";
    setText(history, `Came ${moment(alarm.time, now)} · ${alarm.active ? "active" : "cleared"}\n${acknowledgement}`);
  }
  return { element, show };
}

export function mountAlarms(table) {
  const list = el("ul", { class: "alarms" });
  const none = el("p", { class: "note" }, "No alarms.");
  panel("alarms", list, none);
  const order = new SteadyOrder(list);
  let rows = new Map();
  function drawList(alarms) {
    const present = new Map(alarms.map((alarm) => [alarm.id, alarm]));
    rows = new Map(order.arrange([...present.keys()]).map((id) => [id, rows.get(id) ?? row(present.get(id), table.may("operator"), order)]));
    const elements = [...rows.values()].map(({ element }) => element);
    for (const child of [...list.children]) if (!elements.includes(child)) child.remove();
    elements.forEach((element, i) => list.children[i] === element || list.insertBefore(element, list.children[i] ?? null));
    for (const [id, { show }] of rows) show(present.get(id), table.now);
    none.hidden = rows.size > 0;
  }
  const drawStrip = redrawing(byId("worst-alarm"), ([worst, ...rest]) =>
    worst
      ? el("a", { href: "#alarms", class: state(worst) }, priority(worst), words(worst.name), rest.length > 0 && ` +${rest.length}`)
      : null,
  );
  table.watch(({ alarms }) => {
    alarms.sort(worstFirst);
    drawList(alarms);
    drawStrip(alarms.map(({ name, severity, active, acknowledged }) => ({ name, severity, active, acknowledged })));
  });
}
