// How far the plant's data and the model can be trusted.

import { el, headings, panel, redrawing, setText } from "./dom.js";
import { MARKS, age, differenceUnit, signed, withSymbols } from "./format.js";
import { reading } from "./reading.js";

const STATUS = [
  ["Twin.Status", "Data"],
  ["Tracking.Health", "Tracking"],
];

function tagRow(table, tag) {
  const residual = table.point(tag.id.replace("Plant.", "Residual."));
  const [difference, state] = [el("td", { class: "reading modelled grade" }), el("small", { class: "grade" })];
  const name = el("th", { scope: "row", title: tag.description }, tag.name, state);
  const row = el("tr", {}, name, el("td", {}, reading(table, tag)), difference);
  table.watch(() => {
    setText(difference, residual?.value == null ? "" : `${MARKS[residual.grade]}${signed(residual, residual.value)} ${differenceUnit(tag)}`);
    difference.dataset.grade = residual?.grade ?? "good";
    setText(state, tag.grade === "good" ? "" : `${tag.quality}, from ${age(table.now - tag.time)} ago`);
    state.dataset.grade = tag.grade;
  });
  return row;
}

function statusRow(table, [id, caption]) {
  const point = table.point(id);
  if (!point) return null;
  const [term, text] = [el("dt", {}, caption), el("dd")];
  table.watch(() => {
    setText(text, point.value ?? point.quality);
    term.hidden = text.hidden = point.value === "";
  });
  return [term, text];
}

function cautions(table) {
  const [summary, list] = [el("summary"), el("ul", { class: "cautions" })];
  const whole = el("details", {}, summary, list);
  const draw = redrawing(list, (rows) => rows.map(([text]) => el("li", {}, withSymbols(text))));
  table.watch(() => {
    const rows = table.rows("Twin.Warnings");
    whole.hidden = rows.length === 0;
    setText(summary, `${rows.length} ${rows.length === 1 ? "caution" : "cautions"} about the model`);
    draw(rows);
  });
  return whole;
}

export function mountQuality(table) {
  // The instruments come before the long lists of an analysis.
  const isFlow = ({ meaning }) => Number(meaning?.kind === "SPECIES_FLOW");
  const tags = [...table.tags].sort((a, b) => isFlow(a) - isFlow(b));
  const rows = tags.map((tag) => tagRow(table, tag));
  const [summary, doubtful, trusted] = [el("summary"), el("tbody"), el("tbody")];
  const header = () => headings("Tag", "Plant", "Plant − model");
  const doubtfulTable = el("div", { class: "tags" }, el("table", {}, header(), doubtful));
  panel(
    "quality",
    el("dl", { class: "status" }, STATUS.map((row) => statusRow(table, row))),
    cautions(table),
    doubtfulTable,
    el("details", { open: !table.isSimulated, hidden: tags.length === 0 }, summary, el("div", { class: "tags", tabindex: 0 }, el("table", {}, header(), trusted))),
  );
  let grades;
  table.watch(() => {
    const good = tags.map(({ grade }) => grade === "good");
    if (grades === good.join()) return;
    grades = good.join();
    doubtful.replaceChildren(...rows.filter((_, i) => !good[i]));
    trusted.replaceChildren(...rows.filter((_, i) => good[i]));
    doubtfulTable.hidden = doubtful.children.length === 0;
    setText(summary, `${trusted.children.length} of ${tags.length} tags are good`);
  });
}
