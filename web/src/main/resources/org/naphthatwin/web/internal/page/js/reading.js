// A live number with its unit, marked when its quality is not good.

import { alarmOn } from "./alarms.js";
import { el, setText, svg } from "./dom.js";
import { MARKS, number, unitOf, worstOf } from "./format.js";

function bind(table, point, whole, value, describe) {
  whole.dataset.point = point.id;
  table.watch(({ alarms }) => {
    setText(value, MARKS[point.grade] + number(point));
    whole.dataset.grade = point.grade;
    whole.dataset.alarm = alarmOn(point, alarms);
    describe(`${point.id}: ${point.description} (${point.quality})`);
  });
  return whole;
}

export function reading(table, point) {
  const value = el("span", { class: "value" });
  const whole = el("span", { class: "reading" }, value, el("span", { class: "unit" }, ` ${unitOf(point)}`));
  return bind(table, point, whole, value, (text) => (whole.title = text));
}

/** A line for a panel that draws many values at once. It says so while one of them is not good. */
export function qualityNote(table, subject, points) {
  const note = el("p", { class: "grade quality-note", role: "status" });
  table.watch(() => {
    const { grade, quality } = worstOf(points) ?? { grade: "good" };
    note.dataset.grade = grade;
    note.hidden = grade === "good";
    const verdict = grade === "bad" ? "is not known" : "is uncertain";
    setText(note, note.hidden ? "" : `${MARKS[grade]}${subject} ${verdict}${quality === grade ? "" : `: ${quality}`}`);
  });
  return note;
}

export function svgReading(table, point, x, y, kind = "", anchor = "end") {
  const value = svg("tspan", { class: "value" });
  const title = svg("title");
  const unit = svg("tspan", { class: "unit" }, ` ${unitOf(point)}`);
  const whole = svg("text", { x, y, class: `reading ${kind}`, "text-anchor": anchor }, title, value, unit);
  return bind(table, point, whole, value, (text) => setText(title, text));
}
