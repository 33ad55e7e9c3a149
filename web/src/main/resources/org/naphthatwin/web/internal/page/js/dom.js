// Builds elements. Text only ever goes in as text nodes, so nobody's words can become markup.

import { withSymbols } from "./format.js";

const SVG = "http://www.w3.org/2000/svg";
const NOTICE_MILLIS = 8000;
let noticeTimer;

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...children.flat(Infinity).filter((child) => child != null && child !== false));
  return element;
}

export const el = (tag, attributes = {}, ...children) =>
  fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS(SVG, tag), attributes, children);

export const byId = (id) => document.getElementById(id);

/** Leaves unchanged text alone, so that selections survive and screen readers stay quiet. */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/** Shows a panel of the page with this content under its heading. */
export function panel(id, ...children) {
  const section = byId(id);
  section.hidden = false;
  return fill(section, {}, children);
}

/** Puts controls or a figure beside a panel's heading. */
export function besideHeading(id, ...children) {
  const heading = byId(id).querySelector("h2");
  const line = el("div", { class: "heading-line" });
  heading.replaceWith(line);
  fill(line, {}, [heading, children]);
}

/** As text, since a browser's own number field drops a decimal comma without a word. */
export const numberInput = (attributes) =>
  el("input", { type: "text", class: "number", inputmode: "decimal", autocomplete: "off", maxlength: 40, ...attributes });

export const field = (label, control) => el("label", { class: "field" }, el("span", {}, label), control);

export const button = (label, onclick, attributes = {}) =>
  el("button", { type: "button", onclick, ...attributes }, label);

/** Shows a line at the foot of the page for a while. */
export function notify(text, refused = false) {
  const notice = byId("notice");
  setText(notice, withSymbols(text));
  notice.classList.toggle("refused", refused);
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => setText(notice, ""), NOTICE_MILLIS);
}

export function form(attributes, submit, ...children) {
  const onsubmit = (event) => {
    event.preventDefault();
    // An entry that cannot be read throws, with words for the user.
    Promise.resolve().then(submit).catch((error) => notify(error.message, true));
  };
  return el("form", { ...attributes, onsubmit }, children);
}

export const option = (value, label = value) => el("option", { value }, label);

export const headings = (...names) =>
  el("thead", {}, el("tr", {}, names.map((name) => el("th", { scope: "col" }, name))));

/** Rebuilds a container only when its data changes, so that focus and open menus survive. */
export function redrawing(container, draw) {
  let drawn;
  return (data) => {
    const key = JSON.stringify(data);
    if (key === drawn) return;
    drawn = key;
    const focused = container.contains(document.activeElement) && document.activeElement.dataset.key;
    const chosen = container.value;
    container.replaceChildren();
    fill(container, {}, [draw(data)]);
    if ([...(container.options ?? [])].some((each) => each.value === chosen)) container.value = chosen;
    if (focused) (container.querySelector(`[data-key="${CSS.escape(focused)}"]`) ?? container.closest("section")).focus();
  };
}
