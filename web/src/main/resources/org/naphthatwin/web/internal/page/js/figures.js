// The few figures by which the unit is judged.

import { el, panel, setText } from "./dom.js";
import { differenceUnit, number } from "./format.js";
import { reading } from "./reading.js";

const MOST = 6;

function figure(table, caption, variable) {
  const estimate = table.estimate(variable);
  const uncertainty = table.uncertainty(variable);
  // A trainee is shown the instruments, as in a control room.
  const measured = table.isSimulated && table.plant(variable);
  const point = estimate ?? (measured || table.model(variable));
  if (!point) return null;
  const note = el("span", { class: "note" }, estimate ? "estimate" : measured ? "measured" : "model");
  if (uncertainty) table.watch(() => setText(note, point.grade === "bad" ? point.quality : `estimate ± ${number(uncertainty)} ${differenceUnit(point)}`));
  return el("div", { class: "figure" }, el("h3", {}, caption), reading(table, point), note);
}

export function mountFigures(table) {
  const [bed] = table.description.beds;
  const figures = [
    ["Product octane", table.ofProduct("RON")],
    ["Product benzene", table.ofProduct("BENZENE")],
    // Yield means nothing while a trainee fills or drains the beds.
    table.description.mode === "training" ? ["First bed's rise", table.of(bed.name, "TEMPERATURE_RISE")] : ["Liquid yield", table.ofProduct("YIELD")],
    ["Outlet temperature", table.ofProduct("TEMPERATURE")],
    !table.isSimulated && ["Catalyst activity", table.of(bed?.name, "ACTIVITY")],
    ["Hydrogen used", table.ofCase("HYDROGEN_CONSUMPTION")],
    ["Vapor in feed", table.ofCharge("VAPOR_FRACTION")],
  ]
    .map((row) => row && figure(table, ...row))
    .filter(Boolean);
  if (figures.length > 1) panel("figures", figures.slice(0, MOST));
}
