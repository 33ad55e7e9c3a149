// Paints the flow diagram that the server has laid out, and keeps its numbers live.

import { button, byId, el, panel, setText, svg } from "./dom.js";
import { svgReading } from "./reading.js";

/** @typedef {import("./table.js").Table} Table */
/**
 * For the styles measured, modelled and loop, the text is the id of what is read.
 * @typedef {{ style: string, text: string, x: number, y: number, anchor: string }} Label
 */
/** @typedef {{ name: string, type: string, transform: string, shapes: { ink: string, path: string }[], labels: Label[] }} Figure */
/** @typedef {{ stream: string, path: string, arrows: string, labels: Label[] }} Pipe */
/** @typedef {{ box: [number, number, number, number], figures: Figure[], pipes: Pipe[] }} Drawing */

// On a narrow screen the diagram scrolls, since shrinking it further would make its numbers unreadable.
const LEAST_SCALE = 0.7;
const MOST_SCALE = 1.1;
// It takes the width of the page, rather than shrink below this in its column.
const LEAST_COLUMN_SCALE = 0.85;

/**
 * Shows the mode and output of a control loop, in training.
 * @param {Table} table
 * @param {string} loop
 * @param {Element} text
 */
function loopState(table, loop, text) {
  table.watch(() => {
    const auto = table.point(`${loop}.Auto`).value;
    setText(text, `${auto ? "auto" : "MAN"} ${Math.round(table.point(`${loop}.OP`).value)} %`);
    text.classList.toggle("name", !auto);
  });
  return text;
}

/**
 * @param {Table} table
 * @param {Label} label
 */
function write(table, { style, text, x, y, anchor }) {
  if (style === "measured" || style === "modelled") return svgReading(table, table.point(text), x, y, style === "modelled" ? style : "", anchor);
  const place = { x, y, class: `label ${style}`, "text-anchor": anchor };
  return style === "loop" ? loopState(table, text, svg("text", place)) : svg("text", place, text);
}

/**
 * @param {Table} table
 * @param {Figure} figure
 */
const paintFigure = (table, { name, type, transform, shapes, labels }) =>
  svg(
    "g",
    { "data-unit": type !== "" && name },
    svg("g", { transform }, svg("title", {}, type ? `${name}: ${type}` : name), shapes.map(({ ink, path }) => svg("path", { d: path, class: ink }))),
    labels.map((label) => write(table, label)),
  );

/**
 * @param {Table} table
 * @param {Pipe} pipe
 */
const paintPipe = (table, { stream, path, arrows, labels }) => [
  svg("path", { d: path, class: "pipe" }, svg("title", {}, stream)),
  svg("path", { d: arrows, class: "tip" }),
  labels.map((label) => write(table, label)),
];

const pellets = () =>
  svg(
    "pattern",
    { id: "pellets", width: 6, height: 6, patternUnits: "userSpaceOnUse", patternTransform: "rotate(45)" },
    svg("rect", { width: 6, height: 6, class: "packing" }),
    svg("circle", { cx: 3, cy: 3, r: 1.1, class: "pellet" }),
  );

/**
 * Switches between readable numbers and the whole flowsheet. It shows only where both cannot be had.
 * @param {HTMLElement} scroller
 * @param {number} width
 */
function overview(scroller, width) {
  const toggle = button("Show the whole flowsheet", () => toggle.setAttribute("aria-pressed", scroller.classList.toggle("whole")), {
    "aria-pressed": "false",
  });
  new ResizeObserver(() => (toggle.hidden = scroller.clientWidth >= LEAST_SCALE * width)).observe(scroller);
  return toggle;
}

/**
 * @param {Table} table
 * @param {HTMLElement} control
 */
const heading = ({ description, tags }, control) =>
  el(
    "div",
    { class: "heading-line" },
    el("h2", {}, description.description || "Process"),
    tags.length > 0 && el("p", { class: "legend" }, el("b", {}, "Bold: measured"), el("em", {}, "Italic: model")),
    control,
  );

/** @param {Table} table */
export function mountDiagram(table) {
  /** @type {Drawing} */
  const { box, figures, pipes } = table.description.diagram;
  if (figures.length === 0) return;
  const [, , width] = box;
  const drawing = svg(
    "svg",
    { viewBox: box.join(" "), role: "group", "aria-label": "Process diagram" },
    svg("defs", {}, pellets()),
    figures.map((figure) => paintFigure(table, figure)),
    pipes.map((pipe) => paintPipe(table, pipe)),
  );
  drawing.style.minWidth = `${LEAST_SCALE * width}px`;
  drawing.style.maxWidth = `${MOST_SCALE * width}px`;
  const scroller = el("div", { class: "scroll", tabindex: 0 }, drawing);
  panel("diagram", heading(table, overview(scroller, width)), scroller);
  if (scroller.clientWidth < LEAST_COLUMN_SCALE * width) document.querySelector("main")?.prepend(byId("diagram") ?? "");
}
