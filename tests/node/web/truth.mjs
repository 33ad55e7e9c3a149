// What the page must not mislead about. Arguments: the address of a twin with no plant, that of a
// replay whose third row has no inlet temperature, and the password of "ann".
// It prints "kill" when the first twin is to be killed and started again.
// With NTWIN_SCREENSHOTS set to a folder, it saves what it sees there.

import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { firstView, launch, logIn, visit } from "./browser.mjs";

const [modelUrl, replayUrl, password] = process.argv.slice(2);

const shoot = (page, name) => process.env.NTWIN_SCREENSHOTS && page.screenshot({ path: `${process.env.NTWIN_SCREENSHOTS}/${name}.png`, fullPage: true });

async function post(page, route, data) {
  const response = await page.request.post(`${page.url()}api/${route}`, { data, headers: { "X-Requested-With": "ntwin" } });
  assert.ok(response.ok(), await response.text());
}

const call = (page, id, ...args) => post(page, "call", { id, arguments: args });

/** For each column of a chart's pixels, "#" if the model's line or its band is there. It runs in the page. */
function paintOf(id) {
  const [canvas, over] = ["canvas", ".u-over"].map((part) => document.querySelector(`#${id} ${part}`));
  const { data, width } = canvas.getContext("2d").getImageData(over.offsetLeft, over.offsetTop, over.offsetWidth, over.offsetHeight);
  const line = getComputedStyle(document.documentElement).getPropertyValue("--model").match(/\w\w/g).map((hex) => parseInt(hex, 16));
  const painted = Array(width).fill(" ");
  for (let i = 0; i < data.length; i += 4) {
    if (data[i + 3] > 40 && line.every((shade, k) => Math.abs(data[i + k] - shade) < 5)) painted[(i / 4) % width] = "#";
  }
  return painted.join("");
}

async function paintMatches(page, panel, pattern) {
  for (let tries = 0; tries < 100 && !pattern.test(await page.evaluate(paintOf, panel)); tries++) await sleep(200);
  assert.match(await page.evaluate(paintOf, panel), pattern);
}

const showsGap = (page, panel) => paintMatches(page, panel, /#{3} {9,}#/);

async function alarmsOutlastAKill(browser) {
  const page = await visit(browser, modelUrl);
  await page.getByRole("button", { name: "Log in" }).first().click();
  for (const close of [() => page.getByRole("button", { name: "Cancel" }).click(), () => page.keyboard.press("Escape")]) {
    await page.getByLabel("Password").fill("left behind");
    await close();
    await page.locator("#user button").click();
    assert.equal(await page.getByLabel("Password").inputValue(), "");
  }
  await page.keyboard.press("Escape");
  await logIn(page, "ann", password);

  const alarm = (name) => page.locator(`#alarms li[data-alarm="${name}"]`);
  const came = async (name) => /Came \S+/.exec(await alarm(name).innerText())[0];
  await alarm("Second").waitFor();
  const first = await came("First");
  await post(page, "write", { id: "Model.feed.T", value: 171.3 });
  await alarm("First").getByText("Now: feed.T is 171.3 °C").waitFor();
  assert.equal(await alarm("First").locator(".cause").innerText(), "feed.T rose above 100\u00a0°C");
  assert.equal(await page.locator('#diagram [data-point="Model.feed.T"]').first().getAttribute("data-alarm"), "high");

  // Two clicks on one spot, far enough apart for the list to have been drawn again.
  const box = await alarm("First").getByRole("button").boundingBox();
  await page.mouse.dblclick(box.x + 9, box.y + 9);
  await alarm("First").getByText("acknowledged by ann").waitFor();
  await page.mouse.click(box.x + 9, box.y + 9);
  await page.locator('#alarms li:first-child[data-alarm="Second"]').waitFor();
  assert.equal(await alarm("Second").getAttribute("class"), "active unacknowledged");
  assert.equal(await came("First"), first);

  await alarm("Second").getByRole("button").press("Enter");
  await alarm("Second").getByText("acknowledged by ann").waitFor();
  console.log("kill");
  await page.locator("#user").getByRole("button", { name: "Log in" }).waitFor();
  await alarm("First").getByText("Now: feed.T is").waitFor();
  for (const name of ["First", "Second"]) assert.match(await alarm(name).innerText(), /active\s+acknowledged by ann/);
  assert.equal(await came("First"), first);
  await showsGap(page, "comparison");
  await shoot(page, "restarted");
  await page.close();
}

async function predict(page, entry) {
  await page.getByLabel("Inlet temperature").fill(entry);
  await Promise.all([page.waitForResponse("**/api/call"), page.keyboard.press("Enter")]);
  await page.getByRole("button", { name: "Predict" }).waitFor();
}

const cells = async (page, caption) =>
  (await page.locator("#what-if tr", { hasText: caption }).innerText()).match(/[−+]?\d+\.\d+/g).map((text) => Number(text.replace("−", "-")));

async function aBadRowShowsInEveryPanel(page) {
  await paintMatches(page, "profile", /#{200}/);
  await call(page, "Simulator.Step", 2);
  await sleep(500);
  await call(page, "Simulator.Step", 2);
  await page.locator("#profile").getByText("The model's curve is not known").waitFor();
  await page.locator("#octane").getByText("The present prediction is not known").waitFor();
  await page.locator("#composition").getByText("The model's product is not known").waitFor();
  const shares = await page.locator("#composition tbody tr:visible td:last-child").allInnerTexts();
  assert.deepEqual([...new Set(shares)], ["✕ –––"]);
  await page.locator("#composition").getByText("The feed is not known").waitFor();
  await paintMatches(page, "profile", /^(?!.*#{9})/);
  await predict(page, "+5");
  assert.match(await page.locator("#what-if .caution").last().innerText(), /The inputs were bad: feed\.T \(no data\)/);
  await shoot(page, "bad-row");
  await sleep(2000);
  await call(page, "Simulator.Step", 2);
  await page.locator("#profile").getByText("The model's curve").waitFor({ state: "hidden" });
  await showsGap(page, "octane");
  await page.reload();
  await firstView(page);
  await showsGap(page, "octane");
}

async function whatIfAnswersFromOneMoment(page) {
  await predict(page, "+5 K");
  await page.getByText("All inputs were good.").waitFor();
  await page.getByText("Tracking's estimates were used").waitFor();
  await page.locator("#what-if th", { hasText: /Inputs at \d\d:\d\d:\d\d/ }).waitFor();
  await shoot(page, "what-if");
  await predict(page, "165,5");
  assert.equal((await cells(page, "Inlet temperature"))[1], 165.5);
  await predict(page, "5000");
  assert.match(await page.locator("#notice:not(:empty)").innerText(), /found 5000\s°C/);

  // The plant moves on between any two requests.
  await page.route("**/api/call", async (route) => {
    await call(page, "Simulator.Step", 2);
    await route.continue();
  });
  for (let i = 0; i < 4; i++) {
    await predict(page, "+5");
    const [then, asked] = await cells(page, "Inlet temperature");
    const [, octane] = await cells(page, "Octane");
    assert.ok(Math.abs(asked - then - 5) < 0.11 && Math.abs(octane) < 0.5, `${then} to ${asked} gave ${octane} RON`);
  }
}

async function aDownloadTellsWhatItLacks(page) {
  const names = [];
  for (const version of [2, 3]) {
    await page.getByText("Download FMU").click();
    await page.getByText("This build has no library for x86_64-windows").waitFor();
    const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: `FMI ${version}, steady` }).click()]);
    names.push(download.suggestedFilename());
    await page.locator("#notice", { hasText: `${names.at(-1)}, but it has no library for x86_64-windows` }).waitFor();
  }
  assert.deepEqual(names, ["penex.fmu", "penex-fmi3.fmu"]);
}

const browser = await launch();
try {
  const page = await visit(browser, replayUrl);
  await logIn(page, "ann", password);
  await aBadRowShowsInEveryPanel(page);
  await whatIfAnswersFromOneMoment(page);
  await aDownloadTellsWhatItLacks(page);
  assert.deepEqual(page.complaints.filter((text) => !/status of 400|readback/.test(text)), []);
  await page.close();
  await alarmsOutlastAKill(browser);
} finally {
  await browser.close();
}
