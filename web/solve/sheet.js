// One puzzle as it is being solved: its numbers, its pencil marks, and the way back.

import { lastingKeys, recall, remember } from "./memory.js";

/**
 * @typedef {import("./types.js").Offered} Offered
 * @typedef {{numbers: number[], marks: number[]}} Writing A cell's marks are bits, from bit 1.
 */

const MAX_UNDOS = 1000;

/** Pages of earlier versions left solved grids for whoever uses the browser next. */
export function withdrawFullGrids() {
  for (const key of lastingKeys()) {
    const kept = /** @type {Partial<Writing> | null} */ (recall(key));
    if (Array.isArray(kept?.numbers) && !kept?.numbers.includes(0)) remember(key, kept, true);
  }
}

export class Sheet {
  /** @type {Writing[]} */
  #past = [];
  /** @type {Writing[]} */
  #future = [];
  #key;

  /**
   * @param {Offered} puzzle
   * @param {string} key Where the browser keeps it.
   */
  constructor(puzzle, key) {
    const { size, cells, blocks, extra_regions } = puzzle;
    const line = [...Array(size).keys()];
    const rows = line.map((row) => line.map((column) => row * size + column));
    const columns = line.map((column) => line.map((row) => row * size + column));
    const regions = [...rows, ...columns, ...blocks, ...extra_regions];
    this.puzzle = puzzle;
    /** For each cell, the others that must differ from it. */
    this.peers = cells.map(() => /** @type {Set<number>} */ (new Set()));
    for (const region of regions) {
      for (const cell of region) {
        for (const other of region) if (other !== cell) this.peers[cell].add(other);
      }
    }
    this.#key = key;
    this.writing = this.#recalled();
  }

  /** A full grid may be the solution, so it is kept only as long as the tab. */
  get isFull() {
    return !this.writing.numbers.includes(0);
  }

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  /** @param {number} cell */
  marksOf(cell) {
    const numbers = Array.from({ length: this.puzzle.size }, (_, i) => i + 1);
    return numbers.filter((number) => this.writing.marks[cell] & (1 << number));
  }

  /** @param {number} cell */
  clashes(cell) {
    const { numbers } = this.writing;
    return numbers[cell] > 0 && [...this.peers[cell]].some((it) => numbers[it] === numbers[cell]);
  }

  /**
   * Writes a number, and rubs its mark out where it can no longer go.
   * @param {number} cell
   * @param {number} number
   */
  write(cell, number) {
    return this.#change(cell, ({ numbers, marks }) => {
      numbers[cell] = number;
      for (const peer of this.peers[cell]) marks[peer] &= ~(1 << number);
    });
  }

  /**
   * @param {number} cell
   * @param {number} number
   */
  toggleMark(cell, number) {
    return this.#change(cell, ({ numbers, marks }) => {
      if (numbers[cell] === 0) marks[cell] ^= 1 << number;
    });
  }

  /**
   * Takes the number away, or the marks if there is none.
   * @param {number} cell
   */
  erase(cell) {
    this.#change(cell, ({ numbers, marks }) => {
      (numbers[cell] > 0 ? numbers : marks)[cell] = 0;
    });
  }

  /** @param {number[]} numbers */
  replace(numbers) {
    const { cells } = this.puzzle;
    this.#step({
      numbers: cells.map((given, i) => given || numbers[i]),
      marks: cells.map(() => 0),
    });
  }

  /** Clears the grid, with no way back. */
  forget() {
    this.replace(this.puzzle.cells);
    this.#past = [];
  }

  undo() {
    this.#move(this.#past, this.#future);
  }

  redo() {
    this.#move(this.#future, this.#past);
  }

  /** Takes up what another tab has written. */
  catchUp() {
    this.#step(this.#recalled());
  }

  /**
   * @param {number} cell
   * @param {(writing: Writing) => void} change
   */
  #change(cell, change) {
    const next = structuredClone(this.writing);
    if (this.puzzle.cells[cell] === 0) change(next);
    return this.#step(next);
  }

  /**
   * Returns whether anything changed, and so whether there is a step to undo.
   * @param {Writing} next
   */
  #step(next) {
    if (JSON.stringify(next) === JSON.stringify(this.writing)) return false;
    this.#future = [next];
    this.redo();
    this.#past = this.#past.slice(-MAX_UNDOS);
    return true;
  }

  /**
   * @param {Writing[]} from
   * @param {Writing[]} to
   */
  #move(from, to) {
    const next = from.pop();
    if (!next) return;
    to.push(this.writing);
    this.writing = next;
    remember(this.#key, next, this.isFull);
  }

  /** @returns {Writing} */
  #recalled() {
    const { size, cells } = this.puzzle;
    const kept = /** @type {Partial<Writing> | null} */ (recall(this.#key));
    /** @type {(value: unknown, most: number) => number} */
    const upTo = (value, most) =>
      typeof value === "number" && value >= 0 && value <= most ? Math.floor(value) : 0;
    return {
      numbers: cells.map((given, cell) => given || upTo(kept?.numbers?.[cell], size)),
      marks: cells.map((_, cell) => upTo(kept?.marks?.[cell], 2 ** (size + 1))),
    };
  }
}
