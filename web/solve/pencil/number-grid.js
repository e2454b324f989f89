// A grid whose cells take numbers, with pencil marks.

import { byId } from "../../assets/dom.js";
import { controlsFor, drawPencilMarks } from "../numbers.js";
import { PencilGrid } from "./grid.js";

export class NumberGrid extends PencilGrid {
  /**
   * @param {import("../types.js").Pencil} puzzle
   * @param {string} key
   */
  constructor(puzzle, key) {
    const { cards, domains } = puzzle;
    super(
      puzzle,
      key,
      cards.map((card) => [card]),
    );
    this.typable = [Math.min(...domains.flat()), Math.max(...domains.flat())];
  }

  get greatestHere() {
    return this.#domainHere()[1];
  }

  lay() {
    this.layPicture(controlsFor(this.typable));
  }

  show() {
    const { sheet, puzzle, typable } = this;
    /** @type {(element: HTMLElement, cell: number) => void} */
    const paint = (element, cell) => {
      const card = puzzle.cards[cell];
      if (card === null) return;
      const [number, marks] = [sheet.writing.numbers[card], sheet.marksOf(card)];
      const pencilled = marks.length > 0 ? drawPencilMarks(marks, typable) : "";
      element.replaceChildren(number === null ? pencilled : String(number));
    };
    this.showWith(paint, (cell) => this.describe(cell));
    const [least, most] = this.#domainHere();
    [...byId("pad").children].forEach((key, i) => {
      key.classList.toggle("spent", typable[0] + i < least || typable[0] + i > most);
    });
  }

  /**
   * @param {number} number
   * @param {boolean} isMark
   */
  enter(number, isMark) {
    const card = this.puzzle.cards[this.selected];
    if (card === null) return false;
    return isMark ? this.sheet.toggleMark(card, number) : this.sheet.write(card, number);
  }

  /** @param {number} cell */
  describe(cell) {
    const card = this.puzzle.cards[cell];
    if (card === null) return this.inWords(cell, []);
    const [number, marks] = [this.sheet.writing.numbers[card], this.sheet.marksOf(card)];
    const pencilled = number === null && marks.length > 0 && `pencil marks ${marks.join(" ")}`;
    return this.inWords(cell, [String(number ?? "empty"), pencilled]);
  }

  #domainHere() {
    return this.puzzle.domains[this.puzzle.cards[this.selected] ?? -1] ?? [0, -1];
  }
}
