// Headless Chromium for the page's tests and measurements.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const PATIENCE_MILLIS = 90_000;
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

export const DESKTOP = { viewport: { width: 1500, height: 1000 } };
export const TABLET = { viewport: { width: 820, height: 1180 }, hasTouch: true, isMobile: true };

export function launch() {
  const executablePath = process.env.PATH.split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
    .find(existsSync);
  if (!executablePath) throw new Error("chromium is not on PATH");
  return chromium.launch({ executablePath, args: FLAGS });
}

export const firstView = (page) => page.locator("#diagram .reading[data-grade]").first().waitFor();

/** A visitor with no cookies. Whatever its pages complain of gathers in `page.complaints`. */
export async function visit(browser, url, device = DESKTOP) {
  const context = await browser.newContext(device);
  context.setDefaultTimeout(PATIENCE_MILLIS);
  const page = await context.newPage();
  page.complaints = [];
  context.on("console", (message) => ["error", "warning"].includes(message.type()) && page.complaints.push(message.text()));
  context.on("weberror", (failure) => page.complaints.push(failure.error().stack));
  context.on("request", (request) => request.url().replace("blob:", "").startsWith(url) || page.complaints.push(`fetched ${request.url()}`));
  await page.goto(url);
  await firstView(page);
  return page;
}

/** By keyboard alone. */
export async function logIn(page, name, password) {
  await page.locator("#user button").press("Enter");
  await page.keyboard.type(name);
  await page.keyboard.press("Tab");
  await page.keyboard.type(password);
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Log out" }).waitFor();
  await firstView(page);
}
