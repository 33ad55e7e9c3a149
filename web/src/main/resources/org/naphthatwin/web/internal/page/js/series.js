// The recent past of some points: from the history at first, then from the live values.

import { get } from "./api.js";

const MOST_ROWS = 2400;
const GAP_SHARE = 0.01;
const LEAST_GAP_SECONDS = 3;
const HISTORY_LAG_MILLIS = 2000;

export class Series {
  #table;
  #rows = new Map();
  #loads = 0;
  #lastTaken;
  #mending = false;

  constructor(table) {
    this.#table = table;
  }

  /** The present, in seconds on the clock of the trends. */
  get now() {
    return this.#table.isSimulated ? this.#table.point("Simulator.Time").value : this.#table.now / 1000;
  }

  /** Follows these points over a window of seconds. */
  follow(points, window) {
    this.window = window;
    this.#rows = new Map(points.map((point) => [point, []]));
    this.#loadPast();
  }

  async #loadPast() {
    const load = ++this.#loads;
    const query = new URLSearchParams([
      ["seconds", this.window],
      ["clock", this.#table.isSimulated ? "simulated" : "wall"],
      ...[...this.#rows.keys()].filter(({ historized }) => historized).map(({ id }) => ["point", id]),
    ]);
    // Without its history a trend still works, from now on.
    const past = await get(`trend?${query}`).catch(() => ({}));
    if (load !== this.#loads) return;
    for (const [point, rows] of this.#rows) {
      const stored = (past[point.id] ?? []).map(([time, value]) => [time, value === null ? null : value * point.scale]);
      const newer = rows.filter(([time]) => time > (stored.at(-1)?.[0] ?? -Infinity));
      rows.splice(0, rows.length, ...stored, ...newer);
    }
  }

  /** A fast simulator, or a lost connection, leaves gaps between polls, which the history fills. */
  #mendGaps() {
    const gap = this.now - (this.#lastTaken ?? this.now);
    this.#lastTaken = this.now;
    if (gap <= Math.max(LEAST_GAP_SECONDS, this.window * GAP_SHARE) || this.#mending) return;
    this.#mending = true;
    setTimeout(() => this.#loadPast().finally(() => (this.#mending = false)), HISTORY_LAG_MILLIS);
  }

  takeLive() {
    this.#mendGaps();
    for (const [point, rows] of this.#rows) {
      const time = this.#table.isSimulated ? this.now : point.time / 1000;
      // A backtrack undoes the rows after its time.
      while (rows.length > 0 && rows.at(-1)[0] >= time) rows.pop();
      rows.push([time, point.grade === "bad" ? null : point.value]);
      while (rows.length > 1 && rows[1][0] < this.now - this.window) rows.shift();
      if (rows.length > MOST_ROWS) this.#thin(rows);
    }
  }

  /** Keeps rows no closer than the window can show. */
  #thin(rows) {
    let last = -Infinity;
    const kept = rows.filter(([time]) => {
      const isApart = time - last >= (2 * this.window) / MOST_ROWS;
      if (isApart) last = time;
      return isApart;
    });
    rows.splice(0, rows.length, ...kept);
  }

  /** Every time at which some point has a value, and the present. */
  times() {
    const all = [...this.#rows.values()].flatMap((rows) => rows.filter(([, value]) => value !== null).map(([time]) => time));
    return [...new Set([...all, this.now])].sort((a, b) => a - b);
  }

  /** A point at these times, each value holding until the next. */
  held(point, times) {
    const rows = this.#rows.get(point) ?? [];
    let next = 0;
    return times.map((time) => {
      while (next < rows.length && rows[next][0] <= time) next++;
      return next > 0 ? rows[next - 1][1] : null;
    });
  }

  /** A point at its own times alone. */
  sampled(point, times) {
    const values = new Map(this.#rows.get(point));
    return times.map((time) => values.get(time) ?? null);
  }
}
