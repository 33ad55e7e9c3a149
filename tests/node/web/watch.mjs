// Loads the page several times with an empty cache, printing the milliseconds from the start of
// each navigation to the first full view. It then keeps the page open until a line of input comes.

import { once } from "node:events";
import { launch, visit } from "./browser.mjs";

const [url, loads] = process.argv.slice(2);
const browser = await launch();
try {
  let page;
  for (let i = 0; i < Number(loads); i++) {
    await page?.context().close();
    page = await visit(browser, url);
    console.log(`first view ${await page.evaluate(() => Math.round(performance.getEntriesByName("first-view")[0].startTime))}`);
  }
  await Promise.race([once(process.stdin, "data"), once(process.stdin, "end")]);
  console.log(`complaints ${page.complaints.length}`);
  process.stdin.destroy();
} finally {
  await browser.close();
}
