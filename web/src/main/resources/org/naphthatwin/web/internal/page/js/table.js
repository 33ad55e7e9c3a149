// The twin's points as the page knows them, in the units that it shows.

const ROLES = ["viewer", "operator", "instructor"];

const keyOf = (owner, kind, which = "") => JSON.stringify([owner, kind, which]);

export class Table {
  #byId = new Map();
  #byMeaning = new Map();
  #watchers = [];

  constructor(description, session) {
    this.description = description;
    this.role = session.role;
    this.points = description.points.map((point) => ({ ...point, value: null, grade: "bad" }));
    for (const point of this.points) {
      this.#byId.set(point.id, point);
      const { meaning, variable } = point;
      if (meaning) this.#byMeaning.set(keyOf(meaning.owner, meaning.kind, meaning.number ?? meaning.subject), variable);
    }
    this.tags = this.points.filter(({ id }) => id.startsWith("Plant."));
  }

  /** The variable that is of this owner and kind, if any. `which` is a species or a thermocouple's number, for example. */
  of = (owner, kind, which) => this.#byMeaning.get(keyOf(owner, kind, which));
  ofCharge = (kind) => this.of(this.description.charge, kind);
  ofProduct = (kind) => this.of(this.description.product, kind);
  ofCase = (kind) => this.of("", kind);

  point = (id) => this.#byId.get(id);
  model = (variable) => this.point(`Model.${variable}`);
  estimate = (variable) => this.point(`Estimate.${variable}`);
  /** Half the width of the estimate's 95 % band. */
  uncertainty = (variable) => this.point(`Uncertainty.${variable}`);

  /** The plant's own measurement of a variable, if it has one in that variable's unit. */
  plant = (variable) =>
    this.tags.find((tag) => tag.variable === variable && tag.quantity === this.model(variable)?.quantity);

  may = (role) => ROLES.indexOf(this.role) >= ROLES.indexOf(role);
  mayCall = (id) => this.description.commands.includes(id);

  /** Whether time is the simulator's own, rather than the wall's. */
  get isSimulated() {
    return ["training", "model"].includes(this.description.mode);
  }

  /** An exercise's trends follow its own time. All others follow the wall's, and so outlast a restart. */
  get trendsAreSimulated() {
    return this.description.mode === "training";
  }

  /** The rows of a text point that holds a table: one a line, with tabs between the cells. */
  rows(id) {
    const text = this.point(id).value;
    return text ? text.split("\n").map((line) => line.split("\t")) : [];
  }

  /** Calls back with each answer of the server, once the points have taken it in. */
  watch(watcher) {
    this.#watchers.push(watcher);
  }

  take(live) {
    this.now = live.now;
    live.samples.forEach(([value, time, grade = "good", quality = "good"], i) => {
      const point = this.points[i];
      Object.assign(point, { value: typeof value === "number" ? value * point.scale : value, time, grade, quality });
    });
  }

  show(live) {
    this.take(live);
    for (const watcher of this.#watchers) watcher(live);
  }
}
