// The process diagram: the case's units in the order of flow, and the streams between them.

import { el, panel, svg } from "./dom.js";
import { LINE, label, pipe, streamBlock, symbolOf } from "./symbols.js";

const BLOCK = 168;
const LEAST_GAP = 18;
const USUAL_WIDTH = 1040;
const HEIGHT = 298;
const LANE = 14;

function feedRows(table) {
  const loop = (name) => table.point(`Control.${name}.PV`);
  return [
    ["Rate", loop("feedRate") ?? "feed.massFlow"],
    ["H₂/HC", loop("hydrogenRatio") ?? "feed.hydrogenRatio"],
    !loop("inlet") && ["T", "feed.T"],
    ["P", "feed.P"],
    ["Vapor", "feed.vaporFraction"],
    ["Octane", "feed.RON"],
  ].filter(Boolean);
}

const PRODUCT_ROWS = [
  ["Rate", "product.massFlow"],
  ["T", "product.T"],
  ["P", "product.P"],
  ["Benzene", "product.benzene"],
  ["Octane", "product.RON"],
];

/** In training the feed has a valve and a heater of its own, which the case does not list. */
function unitsOf(table) {
  const { units } = table.description;
  if (!table.point("Control.inlet.PV")) return units;
  return [
    { name: "feedRate", title: "feed", type: "valve", inlets: [], outlets: ["cold feed"] },
    { name: "inlet", title: "heater", type: "heater", inlets: ["cold feed"], outlets: ["feed"] },
    ...units,
  ];
}

/** Spreads the symbols between the feed and product blocks, and gives the total width. */
function place(symbols) {
  const span = (symbol) => symbol.right - symbol.left + 2 * (symbol.margin ?? 0);
  const taken = 2 * BLOCK + symbols.reduce((sum, symbol) => sum + span(symbol), 0);
  const gap = Math.max(LEAST_GAP, (USUAL_WIDTH - taken) / (symbols.length + 1));
  let edge = BLOCK;
  for (const symbol of symbols) {
    symbol.x = edge + gap + (symbol.margin ?? 0) - symbol.left;
    edge += gap + span(symbol);
  }
  return edge + gap + BLOCK;
}

/** The pipes out of each unit: to its neighbor, round the others in a lane, or off the diagram. */
function streams(symbols, productX) {
  const parts = [];
  let lanes = 0;
  symbols.forEach((from, i) => {
    const { outlets } = from.unit;
    outlets.forEach((name, order) => {
      const to = symbols.find(({ unit }) => unit !== from.unit && unit.inlets.includes(name));
      const isLast = i === symbols.length - 1;
      const isProduct = !to && productX && (name === "product" || (isLast && outlets.length === 1));
      if (isProduct ? isLast : to && to === symbols[i + 1]) {
        const end = to ? to.x + to.left : productX;
        parts.push(pipe(`M${from.x + from.right} ${LINE}H${end}`, to?.unit.type !== "bed"));
        return;
      }
      const side = order === 0 && outlets.length > 1 ? -1 : 1;
      const start = `M${from.x + (from.half ? 0 : from.right)} ${LINE + side * (from.half ?? 0)}`;
      if (!to && !isProduct) {
        const y = LINE + side * ((from.half ?? 0) + 20 + (order > 1 ? LANE * order : 0));
        parts.push(pipe(`${start}V${y}h36`, true), label(name, from.x + 8, y + side * 12 + 4, "", "start"));
        return;
      }
      const y = LINE + side * (LINE + LANE * ++lanes);
      const x = to ? to.x + (to.half ? 0 : to.left) : productX + BLOCK / 2;
      const arrival = LINE + side * (to ? (to.half ?? 0) : 74);
      parts.push(pipe(`${start}V${y}H${x}V${arrival}`, true), label(name, (from.x + x) / 2, y - 3));
    });
  });
  return { parts, overhang: lanes && LANE * (lanes + 1) };
}

const definitions = () =>
  svg(
    "defs",
    {},
    svg(
      "marker",
      { id: "arrow", viewBox: "0 0 10 10", refX: 9, refY: 5, markerWidth: 5, markerHeight: 5, orient: "auto" },
      svg("path", { d: "M0 0L10 5L0 10z", class: "tip" }),
    ),
    svg(
      "pattern",
      { id: "pellets", width: 6, height: 6, patternUnits: "userSpaceOnUse", patternTransform: "rotate(45)" },
      svg("rect", { width: 6, height: 6, class: "packing" }),
      svg("circle", { cx: 3, cy: 3, r: 1.1, class: "pellet" }),
    ),
  );

const legend = () =>
  el("p", { class: "legend" }, el("b", {}, "Bold: measured"), el("em", {}, "Italic: model"));

export function mountDiagram(table) {
  const symbols = unitsOf(table).map((unit) => ({ unit, ...symbolOf(table, unit) }));
  if (symbols.length === 0) return;
  const width = place(symbols);
  const productX = table.model("product.T") && width - BLOCK;
  const { parts, overhang } = streams(symbols, productX);
  const [first] = symbols;
  const drawing = svg(
    "svg",
    { viewBox: `-1 ${-overhang} ${width + 2} ${HEIGHT + 2 * overhang}`, role: "group", "aria-label": "Process diagram" },
    definitions(),
    pipe(`M${BLOCK} ${LINE}H${first.x + first.left}`, !["bed", "valve"].includes(first.unit.type)),
    parts,
    streamBlock(table, "Feed", feedRows(table), 0, BLOCK),
    productX && streamBlock(table, "Product", PRODUCT_ROWS, productX, BLOCK),
    symbols.map(({ unit, x, parts }) => svg("g", { transform: `translate(${x})`, "data-unit": unit.name }, parts)),
  );
  // A long flowsheet scrolls, since shrinking it further would make its numbers unreadable.
  drawing.style.minWidth = `${0.7 * width}px`;
  panel("diagram", el("div", { class: "scroll", tabindex: 0 }, drawing), table.tags.length > 0 && legend());
}
