// Keeps the rows of a list in their places while someone is pointing at them.

/** How long the rows keep still after the pointer has last moved or pressed. */
const HOLD_MILLIS = 4000;
/** Nobody has read, and aimed at, a row that came under the pointer less than this ago. */
const SETTLE_MILLIS = 500;

export class SteadyOrder {
  /** @type {string[]} */
  #order = [];
  /** @type {Map<string, number>} */
  #movedAt = new Map();
  #touchedAt = -Infinity;

  /** @param {HTMLElement} list */
  constructor(list) {
    for (const kind of ["pointermove", "pointerdown"]) list.addEventListener(kind, () => (this.#touchedAt = performance.now()));
  }

  /**
   * The ids to show. While the list is held, none moves or leaves, and new ones come last.
   *
   * @param {string[]} wanted
   * @returns {string[]}
   */
  arrange(wanted) {
    const now = performance.now();
    const order = now - this.#touchedAt < HOLD_MILLIS ? [...new Set([...this.#order, ...wanted])] : wanted;
    order.forEach((id, i) => {
      if (i < this.#order.length && this.#order[i] !== id) this.#movedAt.set(id, now);
    });
    this.#order = order;
    return order;
  }

  /**
   * Whether a click can have been meant for this row: not the second of a double click, and not on
   * a row that has only just taken another's place.
   *
   * @param {MouseEvent} click
   * @param {string} id
   */
  isMeant({ detail }, id) {
    const byKeyboard = detail === 0;
    return byKeyboard || (detail === 1 && performance.now() - (this.#movedAt.get(id) ?? -Infinity) > SETTLE_MILLIS);
  }
}
