// How the page reads what is typed.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

// By its text, since Node.js would take a file named .js for CommonJS.
const source = readFileSync(new URL("../../../web/src/main/resources/org/naphthatwin/web/internal/page/js/entry.js", import.meta.url));
const { readEntry, requireWithin } = await import(`data:text/javascript;base64,${source.toString("base64")}`);

test("a decimal comma is a decimal point", () => {
  for (const text of ["25,5", "25.5", " 25,50 ", "25,5 bar", "25.5bar(a)"]) assert.equal(readEntry(text, "bar(a)").value, 25.5);
  for (let hundredths = 0; hundredths < 100000; hundredths += 37) {
    assert.equal(readEntry((hundredths / 100).toFixed(2).replace(".", ","), "").value, hundredths / 100);
  }
  assert.equal(readEntry("0,125", "").value, 0.125);
});

test("whatever else could be misread is refused", () => {
  for (const text of ["", "x", "2 5", "1,234.5", "1.234,5", "25,5,", "1e3", "0x10", "25 psi", "25 barg", "--5"]) {
    assert.throws(() => readEntry(text, "bar(a)"), /expected a number in bar\(a\)/, text);
  }
  assert.throws(() => readEntry("1,234", ""), /write 1.234 or 1234/);
  assert.throws(() => readEntry("450 K", "°C", "K"), /in °C/);
});

test("a sign is a change only where changes are taken", () => {
  assert.deepEqual(readEntry("+5 K", "°C", "K"), { value: 5, isChange: true });
  assert.deepEqual(readEntry("−2,5", "°C", "K"), { value: -2.5, isChange: true });
  assert.deepEqual(readEntry("=-10 degC", "°C", "K"), { value: -10, isChange: false });
  assert.deepEqual(readEntry("-10", "°C"), { value: -10, isChange: false });
});

test("a range is told in the unit of the screen", () => {
  requireWithin(100, [0, 99.99999999999999], "%");
  assert.throws(() => requireWithin(150, [0, 100], "%"), /from 0 to 100 %, found 150 %/);
});
