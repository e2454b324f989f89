// A grid whose cells take one of two marks, by a tap or a drag.

import { PencilGrid } from "./grid.js";

/** @typedef {import("../sheet.js").Value} Value */

/** They stand alone, so a drag that spread them would be a slip. */
const SINGLE_MARKS = ["bulb", "star"];

export class MarkGrid extends PencilGrid {
  /**
   * What shows each value.
   * @type {Map<Value, string>}
   */
  #marks;
  #hasDots;

  /**
   * @param {import("../types.js").Pencil} puzzle
   * @param {string} key
   */
  constructor(puzzle, key) {
    super(
      puzzle,
      key,
      puzzle.cards.map((card) => [card]),
    );
    this.#marks = new Map(puzzle.marks);
    this.#hasDots = puzzle.marks[1][1] === "dot";
    if (puzzle.marks[0][1] === "digit") this.typable = puzzle.domains[0];
  }

  lay() {
    const click = this.#hasDots
      ? "Click or drag to mark cells, and with the right button to dot those that stay empty."
      : "Click a cell to go through its marks, or drag to spread one.";
    this.layPicture({
      input: "marks",
      toggle: this.#hasDots ? "Dot" : "",
      help: `${click} Arrows move, Space goes through the marks, and Shift with an arrow spreads one.`,
      touchHelp: "Tap a cell to go through its marks, or drag. Two fingers zoom and pan.",
      keys: [],
    });
  }

  show() {
    /** @type {(element: HTMLElement, cell: number) => void} */
    const paint = (element, cell) => {
      const value = this.#valueIn(cell);
      element.dataset.mark = this.#marks.get(value) ?? "";
      element.textContent = element.dataset.mark === "digit" ? String(value) : "";
      element.classList.toggle("lit", this.#isLit(cell));
    };
    this.showWith(paint, (cell) => this.describe(cell));
  }

  /** @param {number} cell */
  describe(cell) {
    if (this.puzzle.cards[cell] === null) return this.inWords(cell, []);
    const value = this.#valueIn(cell);
    const mark = this.#marks.get(value)?.replace("digit", String(value)).replace("-", " ");
    return this.inWords(cell, [mark ?? "empty", this.#isLit(cell) && "lit"]);
  }

  /** @param {number} digit */
  enter(digit) {
    return this.#put(this.selected, digit);
  }

  /**
   * Gives the selected cell its next mark.
   * @param {boolean} isSecond Whether the second mark comes first.
   */
  activate(isSecond) {
    this.#put(this.selected, this.#after(this.#valueIn(this.selected), isSecond, true));
  }

  /**
   * Spreads the selected cell's mark to the next, and moves there.
   * @param {import("../grid.js").Step} step
   */
  extend(step) {
    const next = this.beyond(this.selected, step);
    if (next === null) return;
    if (this.puzzle.cards[this.selected] !== null) this.#put(next, this.#valueIn(this.selected));
    this.select(next);
  }

  /**
   * It changes only cells that held what its first did, so a row of dots leaves the stars alone.
   * @type {import("./gestures.js").StartStroke}
   */
  startStroke(first, _, { isSecond, isTouch }) {
    const from = this.#valueIn(first);
    let to = this.#after(from, isSecond, isTouch || !this.#hasDots);
    let hasMoved = false;
    this.#put(first, to);
    const move = (/** @type {number[]} */ point) => {
      const cell = this.cellAt(point);
      if (cell === null || (cell === first && !hasMoved)) return;
      if (SINGLE_MARKS.includes(this.#marks.get(to) ?? "")) return;
      const bar = Math.abs(cell - first) === 1 ? "flat-bar" : "upright-bar";
      const along = this.puzzle.marks.find(([, mark]) => mark === bar);
      // Bars lie the way that they are dragged.
      if (along && from === null && !hasMoved) {
        to = along[0];
        this.#put(first, to);
      }
      if (this.#valueIn(cell) === from) this.#put(cell, to);
      hasMoved = true;
      this.moveTo(cell);
    };
    return { move, end() {} };
  }

  /**
   * @param {Value} value
   * @param {boolean} isSecond
   * @param {boolean} goesThroughBoth If not, a mark is put or taken away.
   */
  #after(value, isSecond, goesThroughBoth) {
    const [own, other] = [isSecond, !isSecond].map((it) => this.puzzle.marks[Number(it)][0]);
    if (value === own) return goesThroughBoth && !isSecond ? other : null;
    return value === other && goesThroughBoth && !isSecond ? null : own;
  }

  /** @param {number} cell */
  #valueIn(cell) {
    return this.sheet.writing.numbers[this.puzzle.cards[cell] ?? -1] ?? null;
  }

  /**
   * @param {number} cell
   * @param {Value} value
   */
  #put(cell, value) {
    const card = this.puzzle.cards[cell];
    return card !== null && this.sheet.write(card, value);
  }

  /**
   * Among bulbs, a cell whose rule is met is lit.
   * @param {number} cell
   */
  #isLit(cell) {
    const { marks, cards } = this.puzzle;
    return marks[0][1] === "bulb" && cards[cell] !== null && this.stateOf(cell) === "met";
  }
}
