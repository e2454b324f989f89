// One answer as it is being written: its numbers, its pencil marks, and the way back.

import { lastingKeys, recall, remember } from "./memory.js";

/**
 * @typedef {number | null} Value
 * @typedef {{numbers: Value[], marks: number[]}} Writing A slot's pencil marks are bits.
 * @typedef {Partial<Writing> & {isSecret?: boolean} | null} Kept
 */

const MAX_UNDOS = 1000;
/** The last bit that an integer of JavaScript has before its sign. */
const MAX_MARK = 30;

/** Pages of earlier versions left solved grids for whoever uses the browser next. */
export function withdrawFullGrids() {
  for (const key of lastingKeys()) {
    const kept = /** @type {Kept} */ (recall(key));
    const isFull = Array.isArray(kept?.numbers) && kept?.numbers.every(Boolean);
    if (isFull && kept?.isSecret === undefined) remember(key, kept, true);
  }
}

export class Sheet {
  /** @type {Writing[]} */
  #past = [];
  /** @type {Writing[]} */
  #future = [];
  /**
   * How things were when the stroke that is under way began.
   * @type {{writing: Writing, future: Writing[]} | null}
   */
  #stroke = null;
  #key;
  #domains;
  #kept;

  /**
   * @param {string} key Where the browser keeps it.
   * @param {Value[]} blank What each slot holds at first: a given, or else 0 or null.
   * @param {[number, number][]} domains The least and the greatest number of each slot.
   */
  constructor(key, blank, domains) {
    this.#key = key;
    this.blank = blank;
    this.#domains = domains;
    this.writing = this.#kept = this.#recalled();
    /** Whether what the browser had kept may be the solution. Earlier versions did not say. */
    this.wasSecret =
      /** @type {Kept} */ (recall(key))?.isSecret ?? this.writing.numbers.every(Boolean);
  }

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  /** @param {number} slot */
  marksOf(slot) {
    const bits = this.writing.marks[slot];
    return bits ? [...Array(MAX_MARK + 1).keys()].filter((number) => bits & (1 << number)) : [];
  }

  /**
   * Writes a number, or blanks a slot. Like each change, it returns whether there is a step to undo.
   * @param {number} slot
   * @param {Value} number
   * @param {Set<number>} [peers] Where it can then no longer go, so that its mark is rubbed out.
   */
  write(slot, number, peers) {
    if (this.blank[slot] || !(number === this.blank[slot] || this.#fits(slot, number)))
      return false;
    const { numbers, marks } = this.writing;
    return this.#step({
      numbers: numbers.map((it, i) => (i === slot ? number : it)),
      marks: peers
        ? marks.map((it, i) => (peers.has(i) ? it & ~(1 << Number(number)) : it))
        : marks,
    });
  }

  /**
   * @param {number} slot
   * @param {number} number
   */
  toggleMark(slot, number) {
    const canMark = this.#isEmpty(slot) && this.#fits(slot, number) && number <= MAX_MARK;
    return canMark && this.#setMarks(slot, this.writing.marks[slot] ^ (1 << number));
  }

  /**
   * Takes the number away, or the marks if there is none.
   * @param {number} slot
   */
  erase(slot) {
    return this.#isEmpty(slot) ? this.#setMarks(slot, 0) : this.write(slot, this.blank[slot]);
  }

  /** @param {Value[]} numbers */
  replace(numbers) {
    const { blank } = this;
    this.#step({
      numbers: blank.map((given, i) => given || numbers[i]),
      marks: blank.map(() => 0),
    });
  }

  /** Clears the answer, with no way back. */
  forget() {
    this.replace(this.blank);
    this.#past = [];
    this.keep(this.writing, false);
  }

  undo() {
    this.#move(this.#past, this.#future);
  }

  redo() {
    this.#move(this.#future, this.#past);
  }

  /** Until the stroke ends, all changes make one step. */
  beginStroke() {
    this.#stroke = { writing: this.writing, future: this.#future };
  }

  /** @param {boolean} counts If not, it is as if it had never begun. */
  endStroke(counts) {
    if (!counts && this.#stroke && this.#stroke.writing !== this.writing) {
      this.writing = this.#past.pop() ?? this.writing;
      this.#future = this.#stroke.future;
    }
    this.#stroke = null;
  }

  /**
   * Has the browser keep it. Nothing is kept before it has been judged.
   * @param {Writing} writing
   * @param {boolean} isSecret Whether it may be the solution, which is kept only as long as the tab.
   */
  keep(writing, isSecret) {
    if (writing === this.#kept || this.#stroke) return;
    this.#kept = writing;
    remember(this.#key, { ...writing, isSecret }, isSecret);
  }

  /** Takes up what another tab has written, unless this one has something newer. */
  catchUp() {
    if (this.writing !== this.#kept || this.#stroke) return;
    this.#step(this.#recalled());
    this.#kept = this.writing;
    // The other tab has solved it, and Undo must not bring that back here.
    if (recall(this.#key) === null) [this.#past, this.#future] = [[], []];
  }

  /** @param {number} slot */
  #isEmpty(slot) {
    return !this.blank[slot] && this.writing.numbers[slot] === this.blank[slot];
  }

  /**
   * @param {number} slot
   * @param {unknown} number
   */
  #fits(slot, number) {
    const [least, most] = this.#domains[slot];
    return Number.isInteger(number) && Number(number) >= least && Number(number) <= most;
  }

  /**
   * @param {number} slot
   * @param {number} bits
   */
  #setMarks(slot, bits) {
    const { numbers, marks } = this.writing;
    return this.#step({ numbers, marks: marks.map((it, i) => (i === slot ? bits : it)) });
  }

  /** @param {Writing} next */
  #step(next) {
    const { numbers, marks } = this.writing;
    if (numbers.every((it, i) => it === next.numbers[i] && marks[i] === next.marks[i]))
      return false;
    if (!this.#stroke || this.#stroke.writing === this.writing) this.#past.push(this.writing);
    if (this.#past.length > MAX_UNDOS) this.#past.shift();
    this.#future = [];
    this.writing = next;
    return true;
  }

  /**
   * @param {Writing[]} from
   * @param {Writing[]} to
   */
  #move(from, to) {
    const next = !this.#stroke && from.pop();
    if (!next) return;
    to.push(this.writing);
    this.writing = next;
  }

  /** @returns {Writing} */
  #recalled() {
    const kept = /** @type {Kept} */ (recall(this.#key));
    return {
      numbers: this.blank.map((blank, slot) => {
        const number = kept?.numbers?.[slot] ?? null;
        return !blank && this.#fits(slot, number) ? number : blank;
      }),
      marks: this.blank.map((_, slot) => {
        const bits = kept?.marks?.[slot];
        const count = Math.min(this.#domains[slot][1], MAX_MARK) + 1;
        return typeof bits === "number" && bits > 0 && bits < 2 ** count ? Math.floor(bits) : 0;
      }),
    };
  }
}
