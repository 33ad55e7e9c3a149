// A newcomer's visit to a replay. Arguments: the page's address, and where to save its FMU.
// It prints "hang" and "resume" when the server is to stop and to go on answering.

import assert from "node:assert/strict";
import { launch, TABLET, visit } from "./browser.mjs";

const [url, fmuFile] = process.argv.slice(2);
const browser = await launch();
try {
  const page = await visit(browser, url);
  assert.match(await page.locator("#first-login").innerText(), /ntwin user add NAME --role operator --state /);
  assert.equal(await page.locator("#instructor, #faceplates").filter({ visible: true }).count(), 0);

  const thermocouple = page.locator('#diagram [data-point="Plant.9600TI013"][data-grade="good"] .value');
  const first = await thermocouple.textContent();
  assert.ok(first > 140 && first < 230, `a bed temperature of ${first}`);
  await thermocouple.filter({ hasNotText: first }).waitFor();

  const withoutUnit = await page.$$eval(".reading[data-point]", (all) =>
    all.filter((each) => !each.querySelector(".unit").textContent.trim()).map((each) => each.dataset.point),
  );
  assert.deepEqual(withoutUnit, []);
  assert.match(await page.locator("#comparison .legend").innerText(), /Plant.*°C.*Estimate.*°C.*Open loop.*°C.*95 %/s);

  // The band is the only wide, translucent paint on the chart.
  await page.waitForFunction(() => {
    const canvas = document.querySelector("#octane canvas");
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((value, i) => i % 4 === 3 && Math.abs(value - 46) <= 1).length > 500;
  });

  await page.getByLabel("Inlet temperature").fill("190");
  await page.keyboard.press("Enter");
  const outlet = await page.locator("#what-if .outputs tr", { hasText: "Outlet" }).innerText();
  assert.ok(/([\d.]+) °C\s+\+[\d.]+ K/.exec(outlet)[1] > 190, outlet);

  await page.getByText("Download FMU").press("Enter");
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "FMI 2, steady" }).press("Enter");
  assert.equal((await download).suggestedFilename(), "penex.fmu");
  await (await download).saveAs(fmuFile);

  const tablet = await visit(browser, url, TABLET);
  assert.equal(await tablet.evaluate(() => document.documentElement.scrollWidth), TABLET.viewport.width);
  assert.ok((await tablet.getByRole("button", { name: "Predict" }).boundingBox()).height >= 44);
  assert.ok(await tablet.getByText("Replay of plant data").isVisible());
  assert.ok(await tablet.getByRole("heading", { name: /Penex isomerization reactor/ }).isVisible());
  assert.deepEqual([...page.complaints, ...tablet.complaints], []);
  await tablet.close();

  console.log("hang");
  await page.locator("body.stale #connection", { hasText: "stale" }).waitFor();
  const decoration = await page.locator("#figures .value").first().evaluate((value) => getComputedStyle(value).textDecorationLine);
  assert.equal(decoration, "line-through");
  console.log("resume");
  await page.locator("body:not(.stale)").waitFor();
} finally {
  await browser.close();
}
