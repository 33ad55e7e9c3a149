// The look that all uPlot charts share, and their sizing.

import uPlot from "../lib/uPlot.esm.js";
import { el } from "./dom.js";

const style = getComputedStyle(document.documentElement);

export const shade = (name) => style.getPropertyValue(`--${name}`).trim();

export function axis(options = {}) {
  const font = `11px ${shade("font")}`;
  const grid = { stroke: shade("grid"), width: 1 };
  return { stroke: shade("muted"), font, labelFont: font, labelSize: 16, grid, ticks: { show: false }, ...options };
}

/** A range about the data that is never so narrow that noise looks like an event. */
export const atLeast = (span) => (plot, low, high) => {
  if (low == null) return [0, 1];
  const pad = Math.max((span() - (high - low)) / 2, (high - low) * 0.08);
  return [low - pad, high + pad];
};

/** One entry of a legend: a sample of a line's style, its name, and perhaps a value. */
export const key = (kind, name, value) => el("span", { class: "key" }, el("i", { class: kind }), name, value);

/** Draws a chart that fills its container, which must be on the page. */
export function chart(container, options) {
  container.classList.add("chart");
  const size = () => ({ width: container.clientWidth, height: container.clientHeight });
  const cursor = { y: false, drag: { x: false, y: false } };
  const plot = new uPlot(
    { ...size(), legend: { show: false }, cursor, pxAlign: 0, padding: [8, 26, 0, 0], ...options },
    options.series.map(() => []),
    container,
  );
  new ResizeObserver(() => requestAnimationFrame(() => plot.setSize(size()))).observe(container);
  return plot;
}
