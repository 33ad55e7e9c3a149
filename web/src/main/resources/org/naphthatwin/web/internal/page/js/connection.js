// Asks for fresh values, and says so loudly when they stop coming.

import { get } from "./api.js";
import { byId, setText } from "./dom.js";
import { timeOfDay } from "./format.js";

const PERIOD_MILLIS = 400;
const IDLE_PERIOD_MILLIS = 2000;
const PATIENCE_MILLIS = 3000;

export function showStale(reason) {
  document.body.classList.toggle("stale", reason !== "");
  setText(byId("connection"), reason);
}

export async function keepLive(table) {
  let failed = false;
  for (;;) {
    await new Promise((resume) => setTimeout(resume, failed || document.hidden ? IDLE_PERIOD_MILLIS : PERIOD_MILLIS));
    const live = await get("live", PATIENCE_MILLIS).catch((error) => error);
    failed = live instanceof Error;
    // A restart of the twin, or a change of login, changes what the page is made of.
    if (failed ? live.status === 401 : live.edition !== table.description.edition) return location.reload();
    if (failed) {
      showStale(`No connection to the twin. These values are stale: they date from ${timeOfDay(table.now)}. Trying again.`);
    } else {
      showStale(live.alive ? "" : "The model has stopped. These values are stale.");
      table.show(live);
    }
  }
}
