// The header: which case runs in which mode, its clock, and the FMU download.

import { button, byId, el, notify, setText } from "./dom.js";
import { elapsed, timeOfDay } from "./format.js";

const MODES = { replay: "Replay of plant data", plant: "Live plant", model: "Model only", training: "Training" };

function clockText(table) {
  const [time, running, speed] = ["Time", "Running", "Speed"].map((name) => table.point(`Simulator.${name}`).value);
  const shown = table.isSimulated ? elapsed(time) : timeOfDay(table.now);
  if (!running) return `${shown} · FROZEN`;
  return table.isSimulated || speed !== 1 ? `${shown} · ${speed}×` : shown;
}

async function download(version, form, missing) {
  notify("Packing the FMU…");
  try {
    const response = await fetch(`api/fmu?fmi=${version}&form=${form}`);
    if (!response.ok) throw new Error((await response.json()).error);
    const [, name] = /filename="(.*)"/.exec(response.headers.get("Content-Disposition"));
    const href = URL.createObjectURL(await response.blob());
    el("a", { href, download: name }).click();
    URL.revokeObjectURL(href);
    notify(missing.length > 0 ? `Downloaded ${name}, but it has ${missing.join("; ")}` : `Downloaded ${name}`, missing.length > 0);
  } catch (error) {
    notify(`No FMU: ${error.message}`, true);
  }
}

function downloadMenu({ hasDynamicForm, missingLibraries }) {
  const choices = (hasDynamicForm ? ["steady", "dynamic"] : ["steady"]).flatMap((form) =>
    [2, 3].map((version) => button(`FMI ${version}, ${form}`, () => download(version, form, missingLibraries[version]))),
  );
  const lacks = [...new Set(Object.values(missingLibraries).flat())].map((text) => el("p", { class: "caution" }, `This build has ${text}`));
  const tagList = el("a", { href: "tags.csv", download: "tags.csv" }, "The OPC UA tag list, as CSV");
  const menu = el(
    "details",
    { class: "menu", onkeydown: ({ key }) => key === "Escape" && (menu.open = false) },
    el("summary", {}, "Download FMU"),
    el("div", { onclick: () => (menu.open = false) }, el("p", { class: "note" }, "The model as it is calibrated now"), choices, lacks, tagList),
  );
  document.addEventListener("click", ({ target }) => (menu.open &&= menu.contains(target)));
  return menu;
}

export function mountHeader(table) {
  const { name, mode } = table.description;
  document.title = `${name} · Naphtha Twin`;
  setText(byId("case"), name);
  setText(byId("mode"), MODES[mode]);
  byId("mode").hidden = false;
  byId("download").append(downloadMenu(table.description));
  table.watch(() => setText(byId("clock"), clockText(table)));
}
