// The instructor's malfunctions: a form to set one, and the list of those that are set.

import { call } from "./api.js";
import { button, el, field, form, numberInput, option, redrawing } from "./dom.js";
import { readEntry, requireWithin } from "./entry.js";
import { naming, words } from "./format.js";

const MOST_MINUTES = 7 * 24 * 60;

export function faultControls(table) {
  const catalog = table.rows("Simulator.Malfunctions");
  const kind = el("select", { "aria-label": "Malfunction" }, catalog.map(([name]) => option(name, words(name))));
  const target = el("select", { "aria-label": "Where" });
  const size = el("input", { required: true });
  const minutes = (value) => numberInput({ value, required: true });
  const [start, ramp] = [minutes(0), minutes(2)];
  const meaning = el("p", { class: "note" });

  function choose() {
    const [, usualSize, sizeMeaning, targets] = catalog[kind.selectedIndex];
    size.value = usualSize;
    meaning.textContent = `Size: ${sizeMeaning}.`;
    target.replaceChildren(...targets.split(" ").map((name) => option(name)));
    target.hidden = targets === "";
  }
  kind.addEventListener("change", choose);
  choose();

  const seconds = (caption, input) =>
    naming(caption, () => {
      const { value } = readEntry(input.value, "min");
      requireWithin(value, [0, MOST_MINUTES], "min");
      return 60 * value;
    });
  // A size may have any unit, which the server reads.
  const sizeText = () => size.value.replace(/[\d.,]+/, (digits) => naming("Size", () => readEntry(digits, "").value));
  const insert = () => call("Simulator.InsertFault", kind.value, target.value, sizeText(), seconds("In", start), seconds("Ramp", ramp));
  const list = el("ul", { class: "faults" });
  const draw = redrawing(list, (faults) =>
    faults.map(([name, description, state]) =>
      el(
        "li",
        {},
        el("span", {}, description, el("small", {}, state)),
        button("Clear", () => call("Simulator.ClearFault", name), { "data-key": name, "aria-label": `Clear ${name}` }),
      ),
    ),
  );
  table.watch(() => draw(table.rows("Simulator.Faults")));
  const timing = [field("Size", size), field("In (min)", start), field("Ramp (min)", ramp), el("button", {}, "Insert")];
  return [form({}, insert, el("div", { class: "row" }, kind, target), el("div", { class: "row" }, timing), meaning), list];
}
