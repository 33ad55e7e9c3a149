// A faceplate for each control loop, and one for the trip.

import { write } from "./api.js";
import { button, el, form, numberInput, panel, setText } from "./dom.js";
import { readEntry, requireWithin } from "./entry.js";
import { decimalsOf, naming, unitOf, withSymbols, withUnit } from "./format.js";
import { reading } from "./reading.js";

const TEMPERATURE_HALF_SCALE = 20;

/** An entry that follows its point, except while someone is typing in it. Enter sends it. */
function entry(table, point, name, enabled = () => true) {
  const input = numberInput({ required: true, "aria-label": point.description });
  input.dataset.point = point.id;
  let edited = false;
  input.addEventListener("input", () => (edited = true));
  input.addEventListener("blur", () => (edited = false));
  input.addEventListener("keydown", ({ key }) => key === "Escape" && input.blur());
  table.watch(() => {
    input.disabled = !point.writable || !enabled();
    input.classList.toggle("edited", edited);
    const text = point.value?.toFixed(point.unit === "%" ? 1 : decimalsOf(point, point.value)) ?? "";
    if (!edited && input.value !== text) input.value = text;
  });
  function read() {
    const { value } = readEntry(input.value, unitOf(point));
    requireWithin(value, point.range?.map((end) => end * point.scale) ?? [], unitOf(point));
    return value;
  }
  const send = () => write(point, naming(point.description, read)).then(() => (edited = false));
  return form({ class: "entry" }, send, el("span", {}, name), input, el("span", { class: "unit" }, unitOf(point)));
}

/** Two buttons, of which the one that holds is shown pressed. */
function selector(table, point, whenOn, whenOff) {
  const choice = (name, value) => {
    const element = button(name, () => write(point, value), { disabled: !point.writable });
    table.watch(() => element.setAttribute("aria-pressed", point.value === value));
    return element;
  };
  const attributes = { class: "selector", role: "group", "aria-label": point.description };
  return el("div", attributes, choice(whenOn, true), choice(whenOff, false));
}

/** A bar that is filled to one share, with a pointer at another. */
function bar(table, kind, shares) {
  const [filled, pointer] = [el("i"), el("b")];
  const percent = (share) => `${100 * Math.min(1, Math.max(0, share || 0))}%`;
  table.watch(() => ([filled.style.width, pointer.style.left] = shares().map(percent)));
  return el("div", { class: `bar ${kind}`, "aria-hidden": "true" }, filled, pointer);
}

function loopPlate(table, measured) {
  const part = (name) => table.point(measured.id.replace(/PV$/, name));
  const [setpoint, output, auto, valve] = ["SP", "OP", "Auto", "Position"].map(part);
  const deviation = () => {
    const half = measured.quantity === "temperature" ? TEMPERATURE_HALF_SCALE : setpoint.value / 2;
    return [0.5 + (measured.value - setpoint.value) / (2 * half), 0.5];
  };
  return el(
    "div",
    { class: "plate", role: "group", "aria-label": measured.description },
    el("h3", {}, measured.description),
    el("div", { class: "measured" }, reading(table, measured)),
    bar(table, "deviation", deviation),
    entry(table, setpoint, "SP"),
    bar(table, "valve", () => [valve.value / 100, output.value / 100]),
    entry(table, output, "OP", () => !auto.value),
    selector(table, auto, "Auto", "Manual"),
  );
}

function tripPlate(table) {
  const [active, cause, limit] = ["Active", "Cause", "Limit"].map((name) => table.point(`Trip.${name}`));
  const spare = table.point("Control.feedRate.SparePump");
  const [state, detail] = [el("div", { class: "measured" }), el("p", { class: "note" })];
  const act = () => (active.value || confirm("Cut heat and feed now?")) && write(active, !active.value);
  const action = button("", act, { disabled: !active.writable });
  const plate = el(
    "div",
    { class: "plate trip", role: "group", "aria-label": "Trip" },
    el("h3", {}, "Trip"),
    state,
    detail,
    action,
    el("p", { class: "note" }, "Spare feed pump"),
    selector(table, spare, "Run", "Stop"),
  );
  table.watch(() => {
    plate.classList.toggle("tripped", active.value);
    setText(state, active.value ? "TRIPPED" : "Armed");
    setText(detail, active.value ? withSymbols(cause.value) : `at ${withUnit(limit)}`);
    detail.title = detail.textContent;
    setText(action, active.value ? "Reset" : "Shut down");
  });
  return plate;
}

export function mountFaceplates(table) {
  const loops = table.points.filter(({ id }) => /^Control\..*\.PV$/.test(id));
  if (loops.length === 0) return;
  panel(
    "faceplates",
    el("div", { class: "plates" }, loops.map((measured) => loopPlate(table, measured)), tripPlate(table)),
    !table.may("operator") && el("p", { class: "note" }, "Log in as an operator to work the controllers."),
  );
}
