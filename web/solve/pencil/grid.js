// What the grids of all pencil puzzles share. The picture and every judgement come from Rust.

import { byId } from "../../assets/dom.js";
import { Grid, placeOf } from "../grid.js";
import { sentence } from "../notices.js";
import { findProgress } from "../prover.js";
import { Sheet } from "../sheet.js";

/** @typedef {import("../types.js").Pencil} Pencil */

export class PencilGrid extends Grid {
  /** @type {import("../types.js").Progress} */
  progress = { blamedCards: new Set(), brokenClues: new Set(), metClues: new Set() };
  /**
   * What that progress is of.
   * @type {import("../sheet.js").Writing | undefined}
   */
  #judged;
  #judging = Promise.resolve(false);
  /**
   * All that each cell showed when it was last painted.
   * @type {string[]}
   */
  #looks = [];
  #cardsAt;
  #picture;
  /** @type {[Element, number][]} */
  #clues;

  /**
   * @param {Pencil} puzzle
   * @param {string} key
   * @param {(number | null)[][]} cardsAt For each cell, the cards that are entered in or beside it.
   */
  constructor(puzzle, key, cardsAt) {
    const { domains, columns, is_dotted, svg } = puzzle;
    const own = cardsAt.map((cards) => cards.flatMap((card) => card ?? []));
    const areFixed = own.map((cards) => cards.length === 0);
    const sheet = new Sheet(key, Array(domains.length).fill(null), domains);
    super(sheet, columns + Number(is_dotted), areFixed);
    this.puzzle = puzzle;
    this.#cardsAt = own;
    // It holds none of other people's text.
    this.#picture = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
    this.#picture.setAttribute("aria-hidden", "true");
    this.#picture.id = "printed";
    this.#clues = [...this.#picture.querySelectorAll("[data-clue]")].map((drawn) => [
      drawn,
      Number(drawn.getAttribute("data-clue")),
    ]);
  }

  /**
   * @param {import("../grid.js").Controls} controls
   * @param {Element[]} under What lies beneath the cells and the picture.
   */
  layPicture(controls, under = []) {
    const { bounds, is_dotted, kind } = this.puzzle;
    const [left, top] = bounds.map((it) => -it - Number(is_dotted) / 2);
    const measures = { size: bounds[2], height: bounds[3], left, top, rows: this.rows };
    this.layOut(controls, [under, [this.#picture]], measures);
    byId("frame").className = "pictured";
    byId("grid").setAttribute("aria-label", kind);
    this.show();
  }

  /**
   * Brings the cells and clues up to date. It touches only those that changed, for a quick drag.
   * @param {(element: HTMLElement, cell: number) => void} paint
   * @param {(cell: number) => string} describe
   */
  showWith(paint, describe) {
    const { numbers, marks } = this.sheet.writing;
    const { blamedCards } = this.progress;
    this.cells.forEach((element, cell) => {
      const state = this.puzzle.is_dotted ? "" : this.stateOf(cell);
      let look = state;
      for (const card of this.#cardsAt[cell]) {
        look += ` ${numbers[card]} ${marks[card]} ${blamedCards.has(card)}`;
      }
      if (this.#looks[cell] === look) return;
      this.#looks[cell] = look;
      element.setAttribute("aria-label", describe(cell));
      element.setAttribute("aria-invalid", String(this.#isAtFault(cell)));
      element.className = state;
      paint(element, cell);
    });
    for (const [drawn, clue] of this.#clues) {
      const cards = this.puzzle.input === "lines" ? [] : (this.#cardsAt[clue] ?? []);
      const isWritten = cards.some((card) => numbers[card] !== null || marks[card] > 0);
      drawn.classList.toggle("written", isWritten);
      for (const it of ["broken", "met"]) drawn.classList.toggle(it, this.stateOf(clue) === it);
    }
    super.show();
  }

  /** @param {number} clue */
  stateOf(clue) {
    const { brokenClues, metClues } = this.progress;
    return brokenClues.has(clue) ? "broken" : metClues.has(clue) ? "met" : "";
  }

  /**
   * What a screen reader says of a cell.
   * @param {number} cell
   * @param {(string | false)[]} entered
   */
  inWords(cell, entered) {
    const { rows, columns, is_dotted, cell_words, margin_words } = this.puzzle;
    const [row, column] = [Math.floor(cell / columns), cell % columns];
    const printed = [
      cell_words[cell],
      cell_words[cell] && this.stateOf(cell),
      margin_words[row] && `the row has ${margin_words[row]}`,
      margin_words[rows + column] && `the column has ${margin_words[rows + column]}`,
    ];
    const fault = this.#isAtFault(cell) && "breaks a rule";
    const words = [...entered, fault, placeOf(cell, this.columns), ...(is_dotted ? [] : printed)];
    return words.filter(Boolean).join(", ");
  }

  erase() {
    this.sheet.beginStroke();
    for (const card of this.#cardsAt[this.selected]) this.sheet.erase(card);
    this.sheet.endStroke(true);
  }

  /**
   * Asks how the answer stands, and returns whether that is news. One question is out at a time, so
   * those of a long drag cannot pile up.
   */
  judge() {
    const ask = async () => {
      const { writing } = this.sheet;
      const isNew = writing !== this.#judged;
      if (isNew) this.progress = await findProgress(this.puzzle, writing.numbers);
      this.#judged = writing;
      this.broken = this.progress.broken ? sentence(this.progress.broken) : "";
      this.isSolved = !this.progress.unsolved;
      this.sheet.keep(writing, this.isSolved);
      return isNew;
    };
    this.#judging = this.#judging.then(ask, ask);
    return this.#judging;
  }

  /** The value of each card. It refuses an answer that was judged to be no solution. */
  solution() {
    if (!this.#judged || !this.isSolved) {
      throw new Error(this.broken || `Not solved yet: ${this.progress.unsolved}.`);
    }
    return this.#judged.numbers.map(Number);
  }

  /** @param {number} cell */
  #isAtFault(cell) {
    const { numbers } = this.sheet.writing;
    const isBlamed = (/** @type {number} */ card) =>
      numbers[card] !== null && this.progress.blamedCards.has(card);
    return this.#cardsAt[cell].some(isBlamed);
  }
}
