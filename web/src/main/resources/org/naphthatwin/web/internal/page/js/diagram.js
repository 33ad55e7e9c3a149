// The process diagram: the case's units in the order of flow, and the streams between them.

import { button, byId, el, panel, svg } from "./dom.js";
import { svgReading } from "./reading.js";
import { LETTER, LINE, label, pipe, streamBlock, symbolOf } from "./symbols.js";

const BLOCK = 168;
const LEAST_GAP = 18;
const USUAL_WIDTH = 1040;
// A long flowsheet scrolls, since shrinking it further would make its numbers unreadable.
const LEAST_SCALE = 0.65;
const HEIGHT = 298;
const LANE = 18;
const PRODUCT_HALF = 72;
const NOZZLE_OFFSETS = [0, 8, -8];

function feedRows(table) {
  const loop = (name) => table.point(`Control.${name}.PV`);
  return [
    ["Rate", loop("feedRate") ?? table.ofCharge("MASS_FLOW")],
    ["H₂/HC", loop("hydrogenRatio") ?? table.ofCharge("HYDROGEN_RATIO")],
    !loop("inlet") && ["T", table.ofCharge("TEMPERATURE")],
    ["P", table.ofCharge("PRESSURE")],
    ["Vapor", table.ofCharge("VAPOR_FRACTION")],
    ["Octane", table.ofCharge("RON")],
  ].filter(Boolean);
}

const productRows = (table) => [
  ["Rate", table.ofProduct("MASS_FLOW")],
  ["T", table.ofProduct("TEMPERATURE")],
  ["P", table.ofProduct("PRESSURE")],
  ["Benzene", table.ofProduct("BENZENE")],
  ["Octane", table.ofProduct("RON")],
];

/** In training the feed has a valve and a heater of its own, which the case does not list. */
function unitsOf(table) {
  const { units } = table.description;
  if (!table.point("Control.inlet.PV")) return units;
  return [
    { name: "feedRate", title: "feed", type: "valve", inlets: [], outlets: ["cold feed"] },
    { name: "inlet", title: "heater", type: "heater", inlets: ["cold feed"], outlets: [table.description.charge] },
    ...units,
  ];
}

const consumerOf = (name, from, symbols) => symbols.find(({ unit }) => unit !== from.unit && unit.inlets.includes(name));

/** Spreads the symbols between the feed and product blocks, and gives the total width. */
function place(symbols, room) {
  for (const symbol of symbols) {
    const { outlets } = symbol.unit;
    const leaving = outlets.length > 1 ? outlets.filter((name) => !consumerOf(name, symbol, symbols)) : [];
    symbol.before ??= 0;
    symbol.after = Math.max(symbol.after ?? 0, ...leaving.map((name) => LETTER * name.length - symbol.right));
  }
  const span = ({ before, left, right, after }) => before + right - left + after;
  const taken = 2 * BLOCK + symbols.reduce((sum, symbol) => sum + span(symbol), 0);
  const gap = Math.max(LEAST_GAP, (Math.min(USUAL_WIDTH, room) - taken) / (symbols.length + 1));
  let edge = BLOCK;
  for (const symbol of symbols) {
    symbol.x = edge + gap + symbol.before - symbol.left;
    edge += gap + span(symbol);
  }
  return edge + gap + BLOCK;
}

/** Where a side stream meets a symbol. Several on one side stand apart. */
function nozzle(symbol, side) {
  symbol.nozzles ??= new Map();
  const taken = symbol.nozzles.get(side) ?? 0;
  symbol.nozzles.set(side, taken + 1);
  return [symbol.x + NOZZLE_OFFSETS[taken % NOZZLE_OFFSETS.length], LINE + side * symbol.half];
}

function exitOf(symbol, side) {
  return symbol.half ? nozzle(symbol, side) : [symbol.x + symbol.right, symbol.drain ?? LINE];
}

/** The end of a path from a lane into a symbol; with no symbol, into the product's block. */
function entryOf(symbol, side, productX) {
  if (!symbol) return `H${productX + BLOCK / 2}V${LINE + side * PRODUCT_HALF}`;
  if (!symbol.half) return `H${symbol.x + symbol.left - symbol.before - LEAST_GAP / 2}V${LINE}H${symbol.x + symbol.left}`;
  const [x, y] = nozzle(symbol, side);
  return `H${x}V${y}`;
}

function leavingStream(table, name, [x, y], side) {
  const level = y + side * 22;
  const flow = table.model(table.of(name, "MASS_FLOW"));
  const lines = side > 0 ? [level + 16, level + 32] : [level - (flow ? 24 : 8), level - 8];
  return [pipe(`M${x} ${y}V${level}h36`, true), label(name, x, lines[0], "", "start"), flow && svgReading(table, flow, x, lines[1], "modelled", "start")];
}

/** The pipes out of each unit: to its neighbor, round the others in a lane, or off the diagram. */
function streams(table, symbols, productX) {
  const lanes = new Map([-1, 1].map((side) => [side, 0]));
  const parts = symbols.map((from, i) =>
    from.unit.outlets.map((name, order, outlets) => {
      const to = consumerOf(name, from, symbols);
      const isLast = i === symbols.length - 1;
      const isProduct = !to && productX && (name === table.description.product || (isLast && outlets.length === 1));
      if (isProduct ? isLast : to && to === symbols[i + 1]) {
        const end = to ? to.x + to.left : productX;
        return pipe(`M${from.x + from.right} ${from.drain ?? LINE}V${LINE}H${end}`, to?.unit.type !== "bed");
      }
      const side = order === 0 && outlets.length > 1 ? -1 : 1;
      const [x, y] = exitOf(from, side);
      if (!to && !isProduct) return leavingStream(table, name, [x, y], side);
      lanes.set(side, lanes.get(side) + 1);
      const level = LINE + side * (LINE + LANE * lanes.get(side));
      const caption = to && to.x < x ? label(name, x - 6, level - 4, "", "end") : label(name, x + 6, level - 4, "", "start");
      return [pipe(`M${x} ${y}V${level}${entryOf(to, side, productX)}`, true), caption];
    }),
  );
  const [above, below] = [...lanes.values()].map((count) => count && LANE * (count + 1));
  return { parts, above, below };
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

/** Switches between readable numbers and the whole flowsheet. It shows only where both cannot be had. */
function overview(scroller, width) {
  const toggle = button("Show the whole flowsheet", () => toggle.setAttribute("aria-pressed", scroller.classList.toggle("whole")), {
    "aria-pressed": "false",
  });
  new ResizeObserver(() => (toggle.hidden = scroller.clientWidth >= LEAST_SCALE * width)).observe(scroller);
  return toggle;
}

const heading = ({ description, tags }, ...controls) =>
  el(
    "div",
    { class: "heading-line" },
    el("h2", {}, description.description || "Process"),
    tags.length > 0 && el("p", { class: "legend" }, el("b", {}, "Bold: measured"), el("em", {}, "Italic: model")),
    controls,
  );

export function mountDiagram(table) {
  const symbols = unitsOf(table).map((unit) => ({ unit, ...symbolOf(table, unit) }));
  if (symbols.length === 0) return;
  const scroller = el("div", { class: "scroll", tabindex: 0 });
  const width = place(symbols, panel("diagram", scroller).clientWidth);
  const productX = table.model(table.ofProduct("TEMPERATURE")) && width - BLOCK;
  const { parts, above, below } = streams(table, symbols, productX);
  const [first] = symbols;
  const drawing = svg(
    "svg",
    { viewBox: `-1 ${-above} ${width + 2} ${HEIGHT + above + below}`, role: "group", "aria-label": "Process diagram" },
    definitions(),
    pipe(`M${BLOCK} ${LINE}H${first.x + first.left}`, !["bed", "valve"].includes(first.unit.type)),
    parts,
    streamBlock(table, "Feed", feedRows(table), 0, BLOCK),
    productX && streamBlock(table, "Product", productRows(table), productX, BLOCK),
    symbols.map(({ unit, x, parts }) => svg("g", { transform: `translate(${x})`, "data-unit": unit.name }, parts)),
  );
  drawing.style.minWidth = `${LEAST_SCALE * width}px`;
  scroller.append(drawing);
  scroller.before(heading(table, overview(scroller, width)));
  // One that is too long for its column takes the width of the page.
  if (scroller.clientWidth < LEAST_SCALE * width) document.querySelector("main").prepend(byId("diagram"));
}
