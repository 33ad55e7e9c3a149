// Reads the numbers that people type. What is not plainly one number in the unit shown is refused.

const NUMBER = /^(=?)\s*([-+]?)\s*(\d+[.,]?\d*|[.,]\d+)\s*(.*)$/;
const MAYBE_THOUSANDS = /^[1-9]\d{0,2},\d{3}$/;

/** @param {string} unit */
const plainly = (unit) => unit.replace(/°|^deg|\(a\)$|\s/g, "").replace("³", "3");

/**
 * @typedef {object} Entry
 * @property {number} value
 * @property {boolean} isChange whether it began with a sign, where changes are taken
 */

/**
 * Takes a decimal point or a decimal comma, and perhaps the unit after the number.
 *
 * @param {string} text
 * @param {string} unit the one that the screen shows
 * @param {string} [changeUnit] that of a difference, where a leading sign is to mean a change
 * @returns {Entry}
 * @throws {Error} with words for the user
 */
export function readEntry(text, unit, changeUnit) {
  const match = NUMBER.exec(text.trim().replace("−", "-"));
  const [, exactly = "", sign = "", digits = "", written = ""] = match ?? [];
  const isChange = changeUnit !== undefined && sign !== "" && exactly === "";
  const expected = isChange ? changeUnit : unit;
  const units = isChange ? [expected, unit] : [expected];
  if (!match || (written !== "" && !units.map(plainly).includes(plainly(written)))) {
    throw new Error(`expected a number${expected && ` in ${expected}`}, found “${text.trim()}”`);
  }
  if (MAYBE_THOUSANDS.test(digits)) {
    throw new Error(`${digits} can be read two ways; write ${digits.replace(",", ".")} or ${digits.replace(",", "")}`);
  }
  return { value: Number(sign + digits.replace(",", ".")), isChange };
}

/**
 * @param {number} value
 * @param {number[]} range its two ends, in the same unit
 * @param {string} unit
 * @throws {Error} with words for the user
 */
export function requireWithin(value, [low = -Infinity, high = Infinity], unit) {
  /** @param {number} number */
  const tidy = (number) => Number(number.toPrecision(10));
  if (value < tidy(low) || value > tidy(high)) {
    const inUnit = unit && ` ${unit}`;
    throw new Error(`expected from ${Number(low.toPrecision(5))} to ${Number(high.toPrecision(5))}${inUnit}, found ${tidy(value)}${inUnit}`);
  }
}
