// Builds the page from the twin's description, and keeps it live.

import { mountAlarms } from "./alarms.js";
import { get } from "./api.js";
import { mountComposition } from "./composition.js";
import { keepLive, showStale } from "./connection.js";
import { mountDiagram } from "./diagram.js";
import { mountExercise } from "./exercise.js";
import { mountFaceplates } from "./faceplates.js";
import { mountFigures } from "./figures.js";
import { mountHeader } from "./header.js";
import { mountInstructor } from "./instructor.js";
import { mountLogin } from "./login.js";
import { mountProfile } from "./profile.js";
import { mountQuality } from "./quality.js";
import { Table } from "./table.js";
import { mountTrends } from "./trends.js";
import { mountWhatIf } from "./what-if.js";

const RETRY_MILLIS = 3000;
const PARTS = [
  mountHeader,
  mountFigures,
  mountDiagram,
  mountFaceplates,
  mountComposition,
  mountExercise,
  mountAlarms,
  mountInstructor,
  mountWhatIf,
  mountQuality,
  mountProfile,
  mountTrends,
];

async function load() {
  try {
    const session = await get("session");
    return session.mayRead ? [session, ...(await Promise.all([get("description"), get("live")]))] : [session];
  } catch (error) {
    showStale(`The twin does not answer: ${error.message}`);
    await new Promise((resume) => setTimeout(resume, RETRY_MILLIS));
    return load();
  }
}

const [session, description, live] = await load();
showStale("");
mountLogin(session);
if (description) {
  if (live.edition !== description.edition) location.reload();
  const table = new Table(description, session);
  table.take(live);
  for (const mount of PARTS) mount(table);
  table.show(live);
  performance.mark("first-view");
  keepLive(table);
}
