// The temperature through the beds, with the plant's thermocouples on it.

import { atLeast, axis, chart, key, shade } from "./chart.js";
import { el, panel } from "./dom.js";
import { worstOf } from "./format.js";
import { qualityNote } from "./reading.js";

// Keeps a bed's outlet and the next one's inlet apart on the axis.
const HAIR = 1e-6;

/** The plant's points in and around the beds, placed on an axis on which each bed is 1 long. */
function probes(table) {
  const { beds } = table.description;
  return beds.flatMap(({ name, thermocouples }, i) => {
    const inlet = table.plant(table.of(name, "INLET_TEMPERATURE")) ?? (i === 0 && table.plant(table.ofCharge("TEMPERATURE")));
    const outlet = table.plant(table.of(name, "OUTLET_TEMPERATURE")) ?? (i === beds.length - 1 && table.plant(table.ofProduct("TEMPERATURE")));
    return [
      [i + HAIR, inlet],
      ...thermocouples.map((share, n) => [i + share * (1 - 2 * HAIR), table.plant(table.of(name, "THERMOCOUPLE", n + 1))]),
      [i + 1 - HAIR, outlet],
    ].filter(([, point]) => point);
  });
}

export function mountProfile(table) {
  const { beds } = table.description;
  if (beds.length === 0) return;
  const measured = probes(table);
  const canvas = el("div", { role: "img", "aria-label": "Temperature against depth; the diagram has the figures" });
  const legend = [key("line", "Model"), measured.length > 0 && key("dot", "Plant thermocouples")];
  // The curve is as good as the outputs that were solved with it.
  const outlets = beds.map(({ name }) => table.model(table.of(name, "OUTLET_TEMPERATURE"))).filter(Boolean);
  const notes = [qualityNote(table, "The model's curve", outlets), qualityNote(table, "A measured temperature", measured.map(([, point]) => point))];
  panel("profile", el("div", { class: "legend" }, legend), notes, canvas);
  const curveGrade = () => worstOf(outlets)?.grade;

  const dots = (fill) => ({ paths: () => null, points: { show: true, size: 9, width: 1.5, stroke: shade("ink"), fill } });
  const perBed = () => [4, 2].find((count) => canvas.clientWidth / (beds.length * count) > 64) ?? 1;
  const depth = (x) => (x % 1 === 0 && x < beds.length ? `${beds[x].name} in` : `${100 * (x % 1 || 1)} %`);
  const plot = chart(canvas, {
    cursor: { show: false },
    scales: { x: { time: false, range: [-0.02, beds.length + 0.02] }, y: { range: atLeast(() => 8) } },
    axes: [
      axis({
        size: 26,
        splits: () => Array.from({ length: beds.length * perBed() + 1 }, (_, i) => i / perBed()),
        values: (_, splits) => splits.map(depth),
      }),
      axis({ size: 56, values: (_, splits) => splits.map((value) => `${value} °C`) }),
    ],
    series: [
      {},
      { stroke: () => shade(curveGrade() === "uncertain" ? "doubt" : "model"), width: 2, spanGaps: true, points: { show: false } },
      dots(shade("paper")),
      dots(shade("uncertain")),
    ],
  });

  table.watch(({ profiles }) => {
    const rows = [
      ...(curveGrade() === "bad" ? [] : profiles).flatMap((profile, i) => profile.map(([share, value]) => [i + share * (1 - HAIR), value, null, null])),
      ...measured.map(([x, { value, grade }]) => [x, null, grade === "good" ? value : null, grade === "uncertain" ? value : null]),
    ].sort((a, b) => a[0] - b[0]);
    plot.setData([0, 1, 2, 3].map((column) => rows.map((row) => row[column])));
  });
}
