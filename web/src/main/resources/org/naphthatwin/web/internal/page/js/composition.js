// Feed against product, species by species.

import { key } from "./chart.js";
import { el, headings, panel, setText } from "./dom.js";
import { MARKS, words, worstOf } from "./format.js";
import { qualityNote } from "./reading.js";

// Traces are left out, so that a case of forty species stays readable.
const LEAST_SHOWN = 0.4;
const SCALE_STEP = 5;

/** None at all unless every flow is known, since each share depends on them all. */
function shares(points) {
  if (points.some(({ value, grade }) => value === null || grade === "bad")) return [];
  const total = points.reduce((sum, { value }) => sum + value, 0);
  return total > 0 ? points.map(({ value }) => (100 * value) / total) : [];
}

export function mountComposition(table) {
  const species = table.description.species.filter(({ carbon }) => carbon >= 4);
  const { charge, product } = table.description;
  const outlet = [product, "liquid"].find((stream) => table.model(table.of(stream, "SPECIES_FLOW", species[0]?.id)));
  if (!outlet) return;
  const flowsOf = (find, stream) => species.map(({ id }) => find(table.of(stream, "SPECIES_FLOW", id)));
  const sides = [charge, outlet].map((stream) => flowsOf(table.model, stream));
  const laboratory = flowsOf(table.plant, outlet);
  const isAnalyzed = !table.isSimulated && laboratory.every(Boolean);
  const rows = species.map(({ id, name }) => {
    const bars = [el("i", { class: "feed" }), el("i", { class: "product" })];
    const cells = [el("td", { class: "modelled grade" }), el("td", { class: "grade" })];
    const mark = el("i", { class: "laboratory", hidden: true });
    const row = el("tr", { title: name }, el("th", { scope: "row" }, id), el("td", { class: "bars" }, bars, mark), cells);
    return { row, bars, cells, mark };
  });
  panel(
    "composition",
    el(
      "div",
      { class: "legend" },
      key("swatch feed", "Feed"),
      key("swatch product", `Model's ${outlet}`),
      isAnalyzed && key("laboratory", "Laboratory"),
      "mol % of C4+, without traces",
    ),
    qualityNote(table, "The feed", sides[0]),
    qualityNote(table, `The model's ${outlet}`, sides[1]),
    isAnalyzed && qualityNote(table, "The laboratory's analysis", laboratory),
    el("table", { class: "composition reading" }, headings("", "", "Feed", words(outlet)), el("tbody", {}, rows.map(({ row }) => row))),
  );
  table.watch(() => {
    const streams = sides.map(shares);
    const grades = sides.map((points) => worstOf(points).grade);
    const analysis = isAnalyzed ? shares(laboratory) : [];
    const scale = SCALE_STEP * Math.ceil(Math.max(1, ...streams.flat(), ...analysis) / SCALE_STEP);
    rows.forEach(({ row, bars, cells, mark }, i) => {
      mark.hidden = analysis.length === 0;
      mark.style.left = `${(100 * (analysis[i] ?? 0)) / scale}%`;
      // A row that has once been shown stays, so that the table does not jump about.
      row.dataset.shown ||= [...streams, analysis].some((stream) => stream[i] >= LEAST_SHOWN) ? "yes" : "";
      row.hidden = !row.dataset.shown;
      streams.forEach((stream, side) => {
        bars[side].style.width = `${(100 * (stream[i] ?? 0)) / scale}%`;
        cells[side].dataset.grade = grades[side];
        setText(cells[side], MARKS[grades[side]] + (stream.length > 0 ? `${stream[i].toFixed(1)} %` : "–––"));
      });
    });
  });
}
