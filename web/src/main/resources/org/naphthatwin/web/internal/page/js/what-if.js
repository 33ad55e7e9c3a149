// Asks the twin where the unit would settle with other inputs. The running twin is not disturbed.

import { call } from "./api.js";
import { button, el, form, headings, numberInput, panel, setText } from "./dom.js";
import { readEntry } from "./entry.js";
import { MARKS, decimalsOf, differenceUnit, moment, naming, number, signed, unitOf, withUnit, worstOf } from "./format.js";

const COMMAND = "Twin.Compare";

const inputsOf = (table, { units } = table.description) => [
  [units[0]?.type === "bed" ? "Inlet temperature" : "Feed temperature", table.ofCharge("TEMPERATURE")],
  ...units.filter(({ type }) => ["heater", "cooler"].includes(type)).map(({ name }) => [`${name} outlet`, table.of(name, "TEMPERATURE")]),
  ["Pressure", table.ofCharge("PRESSURE")],
  ["Space velocity", table.ofCharge("SPACE_VELOCITY")],
  ["Hydrogen ratio", table.ofCharge("HYDROGEN_RATIO")],
];

const outputsOf = (table) => [
  ["Octane", table.ofProduct("RON")],
  ["Benzene", table.ofProduct("BENZENE")],
  ["Yield", table.ofProduct("YIELD")],
  ["Outlet", table.ofProduct("TEMPERATURE")],
  ["H₂ used", table.ofCase("HYDROGEN_CONSUMPTION")],
  ["Vapor in feed", table.ofCharge("VAPOR_FRACTION")],
];

const MOST_NAMED = 4;

/** Both steady states, from one moment of the twin; undefined if the question was refused. */
async function solve(fields) {
  const entries = fields
    .filter(({ input }) => input.value.trim() !== "")
    .map(({ caption, point, input }) =>
      naming(caption, () => ({ point, ...readEntry(input.value, unitOf(point), differenceUnit(point)) })),
    );
  const lists = [false, true]
    .map((wanted) => entries.filter(({ isChange }) => isChange === wanted))
    .flatMap((some) => [some.map(({ point }) => point.variable), some.map(({ point, value }) => value / point.scale)]);
  const results = await call(COMMAND, ...lists);
  if (!results) return undefined;
  const [time, names, before, after, grades, qualities, estimated, estimates] = results;
  return {
    time: Date.parse(time),
    states: new Map(names.map((name, i) => [name, { name, before: before[i], after: after[i], grade: grades[i], quality: qualities[i] }])),
    estimates: estimated.map((name, i) => [name, estimates[i]]),
  };
}

function resultTable(kind, titles, rows, { states }, cells) {
  const body = rows
    .filter(([, point]) => states.has(point.variable))
    .map(([caption, point]) => {
      const { before, after, grade, quality } = states.get(point.variable);
      const [first, second] = cells(point, before * point.scale, after * point.scale);
      const marked = el("td", { class: "grade", "data-grade": grade, title: quality }, MARKS[grade] + first);
      return el("tr", {}, el("th", { scope: "row" }, caption), marked, el("td", {}, second));
    });
  return el("table", { class: kind }, headings(...titles), el("tbody", {}, body));
}

/** What the answer rests on: the quality of the inputs, and tracking's estimates. */
function basis(table, { states, estimates }) {
  const all = [...states.values()];
  const doubtful = all.filter(({ name, grade }) => grade !== "good" && table.model(name).isInput);
  // Those with a cause of their own come first.
  doubtful.sort((a, b) => (a.quality === a.grade) - (b.quality === b.grade));
  const named = doubtful.slice(0, MOST_NAMED).map(({ name, quality }) => `${name} (${quality})`);
  if (doubtful.length > MOST_NAMED) named.push(`${doubtful.length - MOST_NAMED} more`);
  const { grade, quality } = worstOf(all);
  const held = grade === "bad" ? " The answer rests on the last values that the model took, which may not be the plant's." : "";
  const estimate = ([name, value]) => el("li", {}, `${name}: ${table.model(name) ? withUnit(table.model(name), value * table.model(name).scale) : value}`);
  return [
    grade === "good"
      ? el("p", { class: "note" }, "All inputs were good.")
      : el("p", { class: "caution" }, `${MARKS[grade]}The inputs were ${grade}: ${named.join(", ") || quality}.${held}`),
    estimates.length > 0
      ? el("details", { class: "note" }, el("summary", {}, "Tracking's estimates were used"), el("ul", {}, estimates.map(estimate)))
      : el("p", { class: "note" }, "No estimates from tracking were used."),
  ];
}

function comparison(table, inputs, outputs, answer) {
  const result = (point, before, after) => [withUnit(point, after), `${signed(point, after - before)} ${differenceUnit(point)}`];
  const setting = (point, before, after) => [number(point, before), withUnit(point, after)];
  return [
    resultTable("outputs", ["Steady state", "Would be", "Change"], outputs, answer, result),
    answer.states.get(table.ofCase("OUT_OF_RANGE"))?.after > 0 && el("p", { class: "caution" }, "Outside the calibrated range."),
    resultTable("inputs", [`Inputs at ${moment(answer.time, table.now)}`, "Then", "Asked"], inputs, answer, setting),
    ...basis(table, answer),
  ].filter(Boolean);
}

export function mountWhatIf(table) {
  if (!table.mayCall(COMMAND)) return;
  const known = (rows) => rows.map(([caption, variable]) => [caption, table.model(variable)]).filter(([, point]) => point);
  const fields = known(inputsOf(table)).map(([caption, point]) => {
    // A tablet's number pad has no sign.
    const input = numberInput({ name: point.variable, inputmode: "text" });
    table.watch(() => (input.placeholder = MARKS[point.grade] + (point.value?.toFixed(decimalsOf(point, point.value)) ?? "")));
    const row = el("label", { class: "setting" }, el("span", {}, caption), input, el("span", { class: "unit" }, unitOf(point)));
    return { caption, point, input, row };
  });
  const result = el("div", { role: "status" });
  const ask = el("button", { class: "primary" }, "Predict");
  let questions = 0;
  async function predict() {
    const question = ++questions;
    result.replaceChildren();
    setText(ask, "Solving…");
    try {
      const answer = await solve(fields);
      // An answer that a later question, or Clear, has overtaken is dropped.
      if (answer && question === questions) result.replaceChildren(...comparison(table, known(inputsOf(table)), known(outputsOf(table)), answer));
    } finally {
      setText(ask, "Predict");
    }
  }
  function forget() {
    questions++;
    result.replaceChildren();
  }
  const clear = button("Clear", forget, { type: "reset" });
  const note = el("p", { class: "note" }, "Give a value, or a change such as +5. A blank stays as it is now.");
  panel("what-if", form({}, predict, fields.map(({ row }) => row), note, el("div", { class: "row" }, ask, clear)), result);
}
