// Numbers, units and times as a control room shows them.

const SYMBOLS = { degC: "°C", bar: "bar(a)", "m3/h": "m³/h", "kg/m3": "kg/m³" };
const DECIMALS = { temperature: 1, "temperature difference": 1, time: 0, power: 0, "molar flow": 1 };
const PURE_NUMBERS = {
  RON: "RON",
  MON: "MON",
  HYDROGEN_RATIO: "mol/mol",
  ACTIVITY: "×",
  REMAINING_ACTIVITY: "×",
  FAMILY_ACTIVITY: "×",
};
// The simulator's own points are no variables of the model, and are known by their ids.
const PURE_POINTS = [
  [/hydrogenRatio/, "mol/mol"],
  [/Speed/, "×"],
];

export function unitOf(point) {
  if (point.quantity === "pressure difference") return point.unit;
  if (point.unit !== "") return SYMBOLS[point.unit] ?? point.unit;
  return (point.meaning ? PURE_NUMBERS[point.meaning.kind] : PURE_POINTS.find(([id]) => id.test(point.id))?.[1]) ?? "";
}

export const decimalsOf = (point, value) =>
  DECIMALS[point.quantity] ?? (Math.abs(value) >= (point.unit === "%" ? 10 : 100) ? 1 : 2);

export function number(point, value = point.value, decimals = decimalsOf(point, value)) {
  if (value == null || Number.isNaN(value)) return "–––";
  const text = value.toFixed(decimals);
  return Number(text) === 0 ? text.replace("-", "") : text.replace("-", "−");
}

export const withUnit = (point, value = point.value) => `${number(point, value)} ${unitOf(point)}`.trim();

export function signed(point, value, decimals) {
  const text = number(point, value, decimals);
  return parseFloat(text) > 0 ? `+${text}` : text;
}

/** Runs a reader of an entry, and names the field in its refusal. */
export function naming(field, read) {
  try {
    return read();
  } catch (error) {
    throw new Error(`${field}: ${error.message}`, { cause: error });
  }
}

/** The unit of a difference between two values of a point. */
export const differenceUnit = (point) => ({ degC: "K", bar: "bar" })[point.unit] ?? unitOf(point);

/** The server's words, with units as the page writes them. */
export const withSymbols = (text) => text.replaceAll(" degC", "\u00a0°C");

const twoDigits = (value) => String(Math.floor(value)).padStart(2, "0");

export const elapsed = (seconds) =>
  `${Math.floor(seconds / 3600)}:${twoDigits((seconds / 60) % 60)}:${twoDigits(seconds % 60)}`;

export const timeOfDay = (millis) => new Date(millis).toLocaleTimeString("en-GB");

/** The time of day, with the date unless that is today's. */
export function moment(millis, now) {
  const day = (time) => new Date(time).toLocaleDateString("en-GB", { day: "numeric", month: "short", year: "numeric" });
  return day(millis) === day(now) ? timeOfDay(millis) : `${day(millis)} ${timeOfDay(millis)}`;
}

/** What stands before a value that is not good. */
export const MARKS = { good: "", uncertain: "? ", bad: "✕ " };

/** The point of the worst quality among these. */
export const worstOf = (points) =>
  points.find(({ grade }) => grade === "bad") ?? points.find(({ grade }) => grade === "uncertain") ?? points[0];

export function age(millis) {
  const seconds = Math.max(0, millis / 1000);
  if (seconds < 120) return `${Math.floor(seconds)} s`;
  return seconds < 7200 ? `${Math.floor(seconds / 60)} min` : `${Math.floor(seconds / 3600)} h`;
}

/** "benzene-surge" and "HighBedTemperature" as words. */
export function words(name) {
  const spaced = name.replaceAll("-", " ").replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase();
  return spaced.charAt(0).toUpperCase() + spaced.slice(1);
}
