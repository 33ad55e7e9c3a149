// The symbols of the process diagram. Each is drawn about x = 0, and joins the main line at
// its `left` and `right`. Its labels need `before` and `after` beyond those, and side streams
// meet it `half` above or below the line. One with a `drain` is left at that height instead.

import { setText, svg } from "./dom.js";
import { svgReading } from "./reading.js";

export const LINE = 150;
export const LETTER = 7.5;
const ROW = 21;

export const pipe = (d, arrow = false) => svg("path", { d, class: "pipe", "marker-end": arrow && "url(#arrow)" });
export const label = (text, x, y, kind = "", anchor = "middle") =>
  svg("text", { x, y, class: `label ${kind}`, "text-anchor": anchor }, text);

/** The plant's own value where it has one, else the model's. */
function best(table, variable, x, y, anchor) {
  const plant = table.plant(variable);
  const point = plant ?? table.model(variable);
  return point && svgReading(table, point, x, y, plant ? "" : "modelled", anchor);
}

/** A stream's name over a table of [caption, variable or point] rows. */
export function streamBlock(table, name, rows, x, width) {
  const shown = rows.filter(([, source]) => (typeof source === "string" ? table.model(source) : source));
  const top = LINE - (shown.length * ROW + 38) / 2;
  return svg(
    "g",
    {},
    svg("rect", { x, y: top, width, height: shown.length * ROW + 38, rx: 4, class: "block" }),
    label(name, x + 10, top + 20, "name", "start"),
    shown.map(([caption, source], i) => {
      const y = top + 44 + i * ROW;
      const right = x + width - 10;
      return [
        label(caption, x + 10, y, "", "start"),
        typeof source === "string" ? best(table, source, right, y, "end") : svgReading(table, source, right, y),
      ];
    }),
  );
}

function thermocouple(table, variable, name, y, compared) {
  return [
    svg("path", { d: `M12 ${y}H44`, class: "probe" }),
    svg("circle", { cx: 12, cy: y, r: 2.5, class: "tip" }),
    label(name, 49, y + 4, "", "start"),
    (!compared || table.plant(variable)) && best(table, variable, 136, y + 4, "end"),
    compared && svgReading(table, table.model(variable), 200, y + 4, "modelled"),
  ];
}

/** Thermocouples at their depths, moved apart where their values would overlap. */
function depths(shares, top, height) {
  const gap = Math.min(18, height / Math.max(1, shares.length - 1));
  const ys = shares.map((share) => top + share * height);
  for (let i = 1; i < ys.length; i++) ys[i] = Math.max(ys[i], ys[i - 1] + gap);
  ys.forEach((y, i) => (ys[i] = Math.min(y, top + height - (ys.length - 1 - i) * gap)));
  return ys;
}

function bed(table, { name }) {
  const shares = table.description.beds.find((each) => each.name === name).thermocouples;
  const variables = shares.map((share, i) => table.of(name, "THERMOCOUPLE", i + 1));
  // A trainee is shown the instruments alone, as in a control room.
  const compared = !table.isSimulated && variables.some((variable) => table.plant(variable));
  const right = compared ? 214 : 150;
  const [top, bottom, drain] = [52, 236, 266];
  const ys = depths(shares, top + 28, bottom - top - 56);
  const parts = [
    pipe(`M-56 ${LINE}V24H0V${top - 2}`, true),
    pipe(`M0 ${bottom}V${drain}H${right}`),
    svg("rect", { x: -36, y: top, width: 72, height: bottom - top, rx: 36, ry: 22, class: "vessel" }),
    svg("rect", { x: -36, y: top + 26, width: 72, height: bottom - top - 52, class: "catalyst" }),
    label(name, 0, top + 19, "name"),
    label("in", 12, 28, "", "start"),
    best(table, table.of(name, "INLET_TEMPERATURE"), 30, 28, "start"),
    label("out", 12, 258, "", "start"),
    best(table, table.of(name, "OUTLET_TEMPERATURE"), 38, 258, "start"),
    label("ΔT", -36, 288, "", "start"),
    best(table, table.of(name, "TEMPERATURE_RISE"), -14, 288, "start"),
    label("ΔP", 48, 288, "", "start"),
    best(table, table.of(name, "PRESSURE_DROP"), 70, 288, "start"),
    compared && [label("plant", 136, 62, "heading", "end"), label("model", 200, 62, "heading", "end")],
    variables.map((variable, i) => thermocouple(table, variable, `T${i + 1}`, ys[i], compared)),
  ];
  return { left: -56, right, drain, parts };
}

/** A line of text on the mode and output of the loop of this name, in training. */
function loopState(table, name, y) {
  const output = table.point(`Control.${name}.OP`);
  if (!output) return null;
  const text = label("", 0, y);
  table.watch(() => {
    const auto = table.point(`Control.${name}.Auto`).value;
    setText(text, `${auto ? "auto" : "MAN"} ${Math.round(output.value)} %`);
    text.classList.toggle("name", !auto);
  });
  return text;
}

function exchanger(table, { name, type, title = name }) {
  const slope = type === "heater" ? 1 : -1;
  const measured = table.point(`Control.${name}.PV`);
  const duty = table.model(table.of(name, "DUTY", "duty"));
  const parts = [
    svg("circle", { cx: 0, cy: LINE, r: 22, class: "vessel" }),
    svg("path", { d: `M-22 ${LINE}h8l7 ${-10 * slope}l14 ${20 * slope}l7 ${-10 * slope}h8`, class: "coil" }),
    label(title, 0, LINE - 32, "name"),
    measured
      ? svgReading(table, measured, 0, LINE + 42, "", "middle")
      : best(table, table.of(name, "TEMPERATURE"), 0, LINE + 42, "middle"),
    loopState(table, name, LINE + 61) ?? (duty && svgReading(table, duty, 0, LINE + 61, "modelled", "middle")),
  ];
  const room = Math.max(22, (LETTER * title.length) / 2 - 22);
  return { left: -22, right: 22, before: room, after: room, parts };
}

function valve(table, { name, title }) {
  const parts = [
    svg("path", { d: `M-14 ${LINE - 9}l28 18v-18l-28 18zM0 ${LINE}v-15h-9a9 8 0 0 1 18 0h-9`, class: "vessel" }),
    label(title, 0, LINE - 32, "name"),
    loopState(table, name, LINE + 30),
  ];
  return { left: -14, right: 14, before: 14, after: 14, parts };
}

function drum(table, { name, type }) {
  const half = type === "column" ? 80 : 44;
  const trays = type === "column" ? [-54, -36, -18, 0, 18, 36, 54] : [10];
  const parts = [
    svg("rect", { x: -22, y: LINE - half, width: 44, height: 2 * half, rx: 22, ry: 16, class: "vessel" }),
    trays.map((y) => svg("path", { d: `M-22 ${LINE + y}h44`, class: "probe" })),
    label(name, -8, LINE - half - 8, "name", "end"),
  ];
  return { left: -22, right: 22, half, before: LETTER * name.length - 14, parts };
}

function junction(table, { name }) {
  const parts = [
    svg("circle", { cx: 0, cy: LINE, r: 9, class: "vessel" }),
    label(name, -10, LINE - 14, "name", "end"),
  ];
  return { left: -9, right: 9, half: 9, before: LETTER * name.length, parts };
}

const SYMBOLS = { bed, valve, heater: exchanger, cooler: exchanger, flash: drum, column: drum };

export const symbolOf = (table, unit) => (SYMBOLS[unit.type] ?? junction)(table, unit);
