// The recent past of some points: from the history at first, then from the live values.

import { get } from "./api.js";

const MOST_ROWS = 2400;
const GAP_SHARE = 0.01;
const LEAST_GAP_SECONDS = 3;
const HISTORY_LAG_MILLIS = 2000;
const HAIR_SECONDS = 0.0005;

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
    return this.#table.trendsAreSimulated ? this.#table.point("Simulator.Time").value : this.#table.now / 1000;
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
      ["clock", this.#table.trendsAreSimulated ? "simulated" : "wall"],
      ...[...this.#rows.keys()].filter(({ historized }) => historized).map(({ id }) => ["point", id]),
    ]);
    // Without its history a trend still works, from now on.
    const past = await get(`trend?${query}`).catch(() => ({}));
    if (load !== this.#loads) return;
    for (const [point, rows] of this.#rows) {
      const stored = (past[point.id] ?? []).map(([time, value, doubt]) => [time, value === null ? null : value * point.scale, doubt]);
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
      const time = this.#table.trendsAreSimulated ? this.now : point.time / 1000;
      const row = [time, point.grade === "bad" ? null : point.value, point.grade === "uncertain"];
      const last = rows.at(-1);
      if (this.#table.trendsAreSimulated) {
        // A backtrack undoes the rows after its time.
        while (rows.length > 0 && rows.at(-1)[0] >= time) rows.pop();
        rows.push(row);
      } else if (!last || time > last[0]) {
        rows.push(row);
      } else if (time === last[0]) {
        rows[rows.length - 1] = row;
      } else if (!point.id.startsWith("Plant.") && (last[1] !== row[1] || last[2] !== row[2])) {
        // A value with an old source time stands again from now, and not through the gap before.
        rows.push([Math.max(this.now, last[0]), ...row.slice(1)]);
      }
      while (rows.length > 1 && rows[1][0] < this.now - this.window) rows.shift();
      if (rows.length > MOST_ROWS) this.#thin(rows);
    }
  }

  /** Keeps rows no closer than the window can show, and both ends of each gap. */
  #thin(rows) {
    let last = -Infinity;
    const kept = rows.filter(([time, value], i) => {
      const isEdge = i === rows.length - 1 || (value === null) !== (rows[i - 1]?.[1] === null);
      const isApart = isEdge || time - last >= (2 * this.window) / MOST_ROWS;
      if (isApart) last = time;
      return isApart;
    });
    rows.splice(0, rows.length, ...kept);
  }

  /** Every time at which some point has a value or a gap begins, and the present. */
  times() {
    const start = this.now - this.window;
    // With no plant a value is stored only when it changes, and has stood until then.
    const isStepped = this.#table.description.mode === "model";
    // A value is drawn up to the moment before its gap or its step, and from the start of the window.
    const all = [...this.#rows.values()].flatMap((rows) =>
      rows.flatMap(([time, value], i) => {
        const followsValue = (rows[i - 1]?.[1] ?? null) !== null;
        if (followsValue && (value === null || isStepped)) return [time - HAIR_SECONDS, time];
        return value === null ? [] : [time];
      }),
    );
    return [...new Set([...all.map((time) => Math.max(start, time)), this.now])].sort((a, b) => a - b);
  }

  /** A point at these times, each value holding until the next. */
  held(point, times, cell = 1) {
    const rows = this.#rows.get(point) ?? [];
    let next = 0;
    return times.map((time) => {
      while (next < rows.length && rows[next][0] <= time) next++;
      return next > 0 ? rows[next - 1][cell] : null;
    });
  }

  /** Whether a point was uncertain at each of these times. */
  doubts = (point, times) => this.held(point, times, 2);

  /** A point at its own times alone. */
  sampled(point, times) {
    const values = new Map(this.#rows.get(point));
    return times.map((time) => values.get(time) ?? null);
  }
}
