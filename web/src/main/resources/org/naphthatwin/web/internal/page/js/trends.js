// Trends of the plant against the model, with the estimate and its 95 % band.

import { atLeast, axis, chart, key, shade } from "./chart.js";
import { besideHeading, byId, el, option, panel, setText } from "./dom.js";
import { MARKS, elapsed, timeOfDay, unitOf, withUnit } from "./format.js";
import { qualityNote } from "./reading.js";
import { Series } from "./series.js";

const WINDOWS = [
  [120, "2 min"],
  [600, "10 min"],
  [3600, "1 h"],
  [4 * 3600, "4 h"],
  [86400, "24 h"],
  [7 * 86400, "7 d"],
  [30 * 86400, "30 d"],
];
const USUAL_WINDOW = { replay: 120, plant: 3600, model: 3600, training: 3600 };
const LEAST_WINDOW = 30;
const CLOCK_STEPS = [5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 14400, 21600, 43200, 86400, 172800, 604800];
// Beyond this many samples, the plant's dots shrink into a trace.
const MOST_LARGE_DOTS = 90;

function timeLabel(table, seconds, step) {
  if (table.trendsAreSimulated) return elapsed(seconds);
  const date = new Date(seconds * 1000);
  if (step >= 86400) return date.toLocaleDateString("en-GB", { day: "numeric", month: "short" });
  return timeOfDay(date).slice(0, step < 60 ? 8 : 5);
}

function trend(table, id, variableChoice, firstVariable) {
  const windowChoice = el("select", { "aria-label": "Time span" }, WINDOWS.map((row) => option(...row)));
  windowChoice.value = USUAL_WINDOW[table.description.mode];
  const [legend, canvas] = [el("div", { class: "legend" }), el("div", { role: "img" })];
  besideHeading(id, variableChoice, windowChoice);
  const drawn = [];
  panel(id, legend, qualityNote(table, "The present prediction", drawn), canvas);

  const series = new Series(table);
  let shown;
  let values = [];
  const showValues = ({ cursor, data }) =>
    values.forEach(([point, column, text]) =>
      setText(text, cursor.idx == null ? MARKS[point.grade] + withUnit(point) : withUnit(point, data[column][cursor.idx])),
    );
  const line = (stroke, width, dash) => ({ stroke: shade(stroke), width, dash, points: { show: false } });
  const dots = (size, fill) => ({ paths: () => null, points: { show: true, size, width: 1, stroke: shade("ink"), fill } });
  const leastSpan = () => (shown?.unit === "degC" ? 2 : Math.max(0.01 * Math.abs(shown?.value ?? 0), 0.01));
  const plot = chart(canvas, {
    scales: {
      x: {
        time: false,
        range: (_, first, last) => {
          const start = Math.max(first ?? 0, last - windowChoice.value);
          return [start, Math.max(last, start + LEAST_WINDOW)];
        },
      },
      y: { range: atLeast(leastSpan) },
    },
    axes: [
      axis({
        size: 26,
        space: 72,
        incrs: CLOCK_STEPS,
        values: (_, splits, _axis, _space, step) => splits.map((seconds) => timeLabel(table, seconds, step)),
      }),
      axis({ size: 74, values: (_, splits) => splits.map((value) => `${+value.toFixed(4)} ${shown ? unitOf(shown) : ""}`) }),
    ],
    series: [
      {},
      line("band", 0),
      line("band", 0),
      line("open-loop", 1.5, [5, 4]),
      line("model", 2),
      dots(6, shade("paper")),
      dots(2.5, shade("ink")),
      line("doubt", 3),
      dots(6, shade("uncertain")),
    ],
    bands: [{ series: [1, 2], fill: shade("band") }],
    hooks: { setCursor: [showValues] },
  });

  let draw = () => {};
  function choose() {
    const variable = variableChoice?.value ?? firstVariable;
    const [model, estimate, uncertainty, plant] = [table.model, table.estimate, table.uncertainty, table.plant].map((find) => find(variable));
    shown = estimate ?? model;
    drawn[0] = shown;
    const keys = [
      ["dot", "Plant", plant, 9],
      ["line", estimate ? "Estimate" : "Model", shown, 4],
      ["dashed", "Open loop", estimate && model, 3],
    ].filter(([, , point]) => point);
    values = keys.map(([, , point, column]) => [point, column, el("b", { class: "reading" })]);
    legend.replaceChildren(
      ...keys.map(([kind, name], i) => key(kind, name, values[i][2])),
      uncertainty ? key("swatch band", "95 %") : "",
    );
    canvas.setAttribute("aria-label", `Trend of ${shown.description}`);
    if (variableChoice) variableChoice.title = shown.description;
    draw = () => {
      series.takeLive();
      const times = series.times();
      const [middle, half] = [series.held(shown, times), series.held(uncertainty, times)];
      const edge = (sign) => middle.map((value, i) => (value === null || half[i] === null ? null : value + sign * half[i]));
      const [sampled, none] = [series.sampled(plant, times), times.map(() => null)];
      const few = sampled.filter((value) => value !== null).length <= MOST_LARGE_DOTS && !table.isSimulated;
      const openLoop = estimate ? series.held(model, times) : none;
      const [doubted, doubtedPlant] = [shown, plant].map((point) => series.doubts(point, times));
      const uncertain = [middle.map((value, i) => (doubted[i] || doubted[i - 1] ? value : null)), sampled.map((value, i) => (doubtedPlant[i] ? value : null))];
      // The last column is not drawn: it gives the legend the plant's value under the cursor.
      plot.setData([times, edge(1), edge(-1), openLoop, middle, few ? sampled : none, few ? none : sampled, ...uncertain, series.held(plant, times)]);
      showValues(plot);
    };
    series.follow([model, estimate, uncertainty, plant].filter(Boolean), Number(windowChoice.value));
  }
  for (const choice of [variableChoice, windowChoice]) choice?.addEventListener("change", choose);
  choose();
  table.watch(() => draw());
}

export function mountTrends(table) {
  const variables = table.points
    .filter(({ id, historized }) => historized && id.startsWith("Model."))
    .map(({ variable }) => variable);
  const compared = variables.filter((variable) => table.plant(variable) || table.estimate(variable));
  const group = (label, members) => members.length > 0 && el("optgroup", { label }, members.map((each) => option(each)));
  const choice = el(
    "select",
    { "aria-label": "Variable" },
    group("Measured or estimated", compared),
    group("Model only", variables.filter((variable) => !compared.includes(variable))),
  );
  const preferred = [table.isSimulated && table.of(table.description.beds[0]?.name, "THERMOCOUPLE", 2), table.ofProduct("TEMPERATURE"), table.ofCharge("VAPOR_FRACTION")];
  choice.value = preferred.find((variable) => variables.includes(variable)) ?? variables[0];
  if (table.tags.length > 0) setText(byId("comparison").querySelector("h2"), "Plant against model");
  trend(table, "comparison", choice);
  const octane = table.ofProduct("RON");
  if (table.model(octane)) trend(table, "octane", null, octane);
}
