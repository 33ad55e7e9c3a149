// An instructor at a desk and a trainee on a tablet go through the feed pump trip.
// Arguments: the page's address, and the password of both.

import assert from "node:assert/strict";
import { launch, logIn, TABLET, visit } from "./browser.mjs";

const [url, password] = process.argv.slice(2);
const browser = await launch();
try {
  const [instructor, trainee] = await Promise.all([visit(browser, url), visit(browser, url, TABLET)]);
  const feed = trainee.getByRole("group", { name: "Feed rate", exact: true });
  assert.ok(await feed.getByRole("button", { name: "Manual" }).isDisabled());
  await Promise.all([logIn(instructor, "teacher", password), logIn(trainee, "trainee", password)]);
  assert.ok(await trainee.locator("#instructor").isHidden());

  const press = (name) =>
    Promise.all([
      instructor.waitForResponse("**/api/call"),
      instructor.getByRole("button", { name, exact: true }).press("Enter"),
    ]);
  const clockShows = (text) => trainee.locator("#clock", { hasText: text }).waitFor();
  async function stepTo(minute, from) {
    for (let reached = from + 1; reached <= minute; reached++) {
      await press("Step 1 min");
      await clockShows(`0:0${reached}:00`);
    }
  }
  async function choose(name) {
    await feed.getByRole("button", { name }).tap();
    await feed.getByRole("button", { name, pressed: true }).waitFor();
  }

  await press("Freeze");
  await clockShows("FROZEN");
  await instructor.getByLabel("Scenario", { exact: true }).selectOption("feed-pump-trip");
  await press("Start");
  await trainee.getByText("Maintenance has noted vibration").waitFor();
  assert.doesNotMatch(await trainee.locator("body").innerText(), /pump trip/i);

  const pressure = 'input[data-point="Control.pressure.SP"]';
  const usual = await trainee.locator(pressure).inputValue();
  for (const [typed, taken] of [["25,5", "25.50"], [usual, usual]]) {
    await trainee.locator(pressure).fill("");
    await trainee.keyboard.type(`${typed}\n`);
    await instructor.waitForFunction(([field, text]) => document.querySelector(field).value === text, [pressure, taken]);
  }

  // A false start: the trainee trips the unit, and the instructor takes that back.
  await stepTo(1, 0);
  trainee.once("dialog", (dialog) => dialog.accept());
  await trainee.getByRole("button", { name: "Shut down" }).tap();
  await trainee.getByRole("button", { name: "Acknowledge Trip" }).tap();
  await instructor.getByText("acknowledged by trainee").waitFor();
  await press("Backtrack 1 min");
  await clockShows("0:00:00");
  await trainee.getByText("Armed").waitFor();

  await stepTo(3, 0);
  await feed.locator(".measured .value", { hasText: /^0\./ }).waitFor();
  await choose("Manual");
  await feed.getByLabel("Feed rate output").fill("150");
  await trainee.keyboard.press("Enter");
  await trainee.locator("#notice", { hasText: "expected from 0 to 100 %, found 150 %" }).waitFor();
  await feed.getByLabel("Feed rate output").fill("");
  await trainee.keyboard.type("50,0");
  await trainee.keyboard.press("Enter");
  await instructor.locator('[data-unit="feedRate"]', { hasText: "MAN 50 %" }).waitFor();
  await stepTo(4, 3);
  await trainee.getByRole("group", { name: "Spare feed pump" }).getByRole("button", { name: "Run" }).tap();
  await instructor.getByRole("group", { name: "Spare feed pump" }).getByRole("button", { name: "Run", pressed: true }).waitFor();
  await stepTo(6, 4);
  await choose("Auto");
  await instructor.getByLabel("Speed").selectOption("1000");
  await instructor.locator("#instructor").getByRole("button", { name: "Run" }).press("Enter");

  assert.match(await trainee.locator(".verdict strong").innerText(), /^Passed: \d+ of 100$/);
  const opened = trainee.context().waitForEvent("page");
  await trainee.getByRole("link", { name: "Open the debrief" }).tap();
  const debrief = await (await opened).locator("main").innerText();
  for (const part of [/Time off specification/i, /Peak temperature/i, /Response time\s+1 min/i, /0:04:00\s+trainee\s+Spare feed pump: on/]) {
    assert.match(debrief, part);
  }
  assert.deepEqual([...instructor.complaints, ...trainee.complaints], []);
} finally {
  await browser.close();
}
