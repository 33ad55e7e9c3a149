// The instructor's panel. The server tells nobody else of the points and commands behind it.

import { call } from "./api.js";
import { button, el, field, form, notify, option, panel, redrawing } from "./dom.js";
import { faultControls } from "./faults.js";

const SPEEDS = [0.1, 0.5, 1, 2, 5, 10, 30, 100, 300, 1000];
const STEPS = [
  [1, "1 s"],
  [60, "1 min"],
  [600, "10 min"],
];
const LONGEST_SCENARIO = 65536;

const simulate = (method, ...args) => call(`Simulator.${method}`, ...args);
const row = (...children) => el("div", { class: "row" }, children);
const group = (title, open, ...children) => el("details", { open }, el("summary", {}, title), children);

/** A menu of the lines of a text point. */
function namesFrom(table, id, label) {
  const select = el("select", { "aria-label": label, required: true });
  const draw = redrawing(select, (rows) => rows.map(([name]) => option(name)));
  table.watch(() => draw(table.rows(id)));
  return select;
}

function clockControls(table) {
  const [running, speed] = ["Running", "Speed"].map((name) => table.point(`Simulator.${name}`));
  const [run, freeze] = ["Run", "Freeze"].map((method) => button(method, () => simulate(method)));
  const speeds = el("select", { "aria-label": "Speed", onchange: () => simulate("SetSpeed", Number(speeds.value)) });
  const drawSpeeds = redrawing(speeds, (present) =>
    [...new Set([...SPEEDS, present])].sort((a, b) => a - b).map((each) => option(each, `${each}×`)),
  );
  table.watch(() => {
    run.setAttribute("aria-pressed", running.value);
    freeze.setAttribute("aria-pressed", !running.value);
    drawSpeeds(speed.value);
    if (document.activeElement !== speeds) speeds.value = speed.value;
  });
  const steps = STEPS.map(([seconds, label]) => button(label, () => simulate("Step", seconds), { "aria-label": `Step ${label}` }));
  return [row(el("div", { class: "selector" }, run, freeze), speeds), row(el("span", { class: "caption" }, "Step"), steps)];
}

function backtrackControls(table) {
  const reach = table.point("Simulator.BacktrackReach");
  const buttons = [1, 5, 15].map((minutes) => {
    const label = `${minutes} min`;
    const element = button(label, () => simulate("Backtrack", 60 * minutes), { "aria-label": `Backtrack ${label}` });
    table.watch(() => (element.disabled = reach.value < 60 * minutes));
    return element;
  });
  return row(el("span", { class: "caption" }, "Backtrack"), buttons);
}

function scenarioControls(table) {
  const names = namesFrom(table, "Simulator.Scenarios", "Scenario");
  names.addEventListener("focus", () => simulate("FindScenarios"));
  const begin = async (method, ...args) =>
    (await simulate(method, ...args)) &&
    !table.point("Simulator.Running").value &&
    notify("The scenario is ready, and the clock is frozen. Choose Run when the trainee has read the briefing.");
  const stop = button("Stop", () => simulate("StopScenario"));
  table.watch(() => (stop.disabled = table.point("Exercise.State").value !== "running"));
  const picker = el("input", { type: "file", accept: ".yaml,.yml", hidden: true });
  picker.addEventListener("change", async () => {
    const [file] = picker.files;
    if (file.size > LONGEST_SCENARIO) notify(`${file.name}: expected at most ${LONGEST_SCENARIO} bytes`, true);
    else await begin("LoadScenario", file.name, await file.text());
    picker.value = "";
  });
  return group(
    "Scenario",
    true,
    form({ class: "row" }, () => begin("StartScenario", names.value), names, el("button", { class: "primary" }, "Start")),
    row(button("Demonstrate", () => begin("Demonstrate", names.value)), button("From a file…", () => picker.click()), stop, picker),
  );
}

function snapshotControls(table) {
  const name = el("input", { required: true, maxlength: 64 });
  const saved = namesFrom(table, "Simulator.Snapshots", "Saved snapshots");
  const save = async () => (await simulate("SaveSnapshot", name.value)) && notify(`Saved ${name.value}`);
  const remove = () => saved.value && confirm(`Delete ${saved.value}?`) && simulate("DeleteSnapshot", saved.value);
  return group(
    "Snapshots",
    false,
    form({ class: "row" }, save, field("Snapshot name", name), el("button", {}, "Save")),
    form({ class: "row" }, () => simulate("RestoreSnapshot", saved.value), saved, el("button", {}, "Restore"), button("Delete", remove)),
  );
}

export function mountInstructor(table) {
  if (!table.mayCall("Simulator.Run")) return;
  panel(
    "instructor",
    clockControls(table),
    table.mayCall("Simulator.StartScenario") && [
      backtrackControls(table),
      scenarioControls(table),
      group("Malfunctions", true, faultControls(table)),
    ],
    snapshotControls(table),
  );
}
