// Asks the twin where the unit would settle with other inputs. The running twin is not disturbed.

import { call } from "./api.js";
import { button, el, form, headings, panel, setText } from "./dom.js";
import { decimalsOf, differenceUnit, signed, unitOf, withUnit } from "./format.js";

const COMMAND = "Twin.WhatIf";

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

/** The steady state with these changes, by variable; undefined if it was refused. */
async function solve(changes) {
  const results = await call(
    COMMAND,
    changes.map(({ point }) => point.variable),
    changes.map(({ point, input }) => input.valueAsNumber / point.scale),
  );
  return results && new Map(results[0].map((name, i) => [name, results[1][i]]));
}

function comparison(table, outputs, base, changed) {
  const rows = outputs.map(([caption, point]) => {
    const [before, after] = [base, changed].map((state) => state.get(point.variable) * point.scale);
    const change = `${signed(point, after - before)} ${differenceUnit(point)}`;
    return el("tr", {}, el("th", { scope: "row" }, caption), el("td", {}, withUnit(point, after)), el("td", {}, change));
  });
  return [
    el("table", {}, headings("Steady state", "Would be", "Change"), el("tbody", {}, rows)),
    changed.get(table.ofCase("OUT_OF_RANGE")) > 0 && el("p", { class: "caution" }, "Outside the calibrated range."),
  ].filter(Boolean);
}

export function mountWhatIf(table) {
  if (!table.mayCall(COMMAND)) return;
  const known = (rows) => rows.map(([caption, variable]) => [caption, table.model(variable)]).filter(([, point]) => point);
  const fields = known(inputsOf(table)).map(([caption, point]) => {
    const input = el("input", { type: "number", step: "any", name: point.variable });
    table.watch(() => (input.placeholder = point.value?.toFixed(decimalsOf(point, point.value)) ?? ""));
    const row = el("label", { class: "setting" }, el("span", {}, caption), input, el("span", { class: "unit" }, unitOf(point)));
    return { point, input, row };
  });
  const result = el("div", { role: "status" });
  const ask = el("button", { class: "primary" }, "Predict");
  async function predict() {
    setText(ask, "Solving…");
    const base = await solve([]);
    const changed = base && (await solve(fields.filter(({ input }) => input.value !== "")));
    result.replaceChildren(...(changed ? comparison(table, known(outputsOf(table)), base, changed) : []));
    setText(ask, "Predict");
  }
  const clear = button("Clear", () => result.replaceChildren(), { type: "reset" });
  const note = el("span", { class: "note" }, "A blank stays as it is now.");
  panel("what-if", form({}, predict, fields.map(({ row }) => row), el("div", { class: "row" }, ask, clear, note)), result);
}
