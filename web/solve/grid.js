// What the grid of every kind has: cells that can be selected and read aloud, a cover, and keys.

import { byId, html, typed } from "../assets/dom.js";
import { turn } from "./toggles.js";

/**
 * @typedef {import("./sheet.js").Sheet} Sheet
 * @typedef {[number, number]} Step So many rows down and columns right.
 *
 * @typedef {object} Controls
 * @property {"numbers" | "marks" | "lines"} input
 * @property {string} toggle The word on the button that switches to notes, if there is one.
 * @property {string} help For a mouse and a keyboard.
 * @property {string} [touchHelp]
 * @property {HTMLElement[]} keys Those on the screen.
 */

/** A larger grid has cells too small for a finger on a phone. */
const MAX_SIZE_UNZOOMED = 10;

/** @type {Record<string, Step>} */
export const SIDES = { up: [-1, 0], down: [1, 0], left: [0, -1], right: [0, 1] };

export class Grid {
  /** The least and the greatest number that can be typed. */
  typable = [0, -1];
  /** The first rule that is broken, as a sentence. */
  broken = "";
  isSolved = false;
  isBeingProven = false;
  /** @type {HTMLElement | undefined} */
  #shownAsSelected;

  /**
   * @param {Sheet} sheet
   * @param {number} columns
   * @param {boolean[]} areFixed For each cell, whether nothing can be entered there.
   */
  constructor(sheet, columns, areFixed) {
    this.sheet = sheet;
    this.columns = columns;
    this.rows = areFixed.length / columns;
    /** A covered grid has nothing of its answer on the page. */
    this.isCovered = sheet.wasSecret;
    this.selected = areFixed.indexOf(false);
    this.cells = areFixed.map((isFixed, cell) => {
      const state = { "aria-readonly": String(isFixed), "aria-selected": "false", tabindex: -1 };
      return html("div", { role: "gridcell", "data-cell": cell, ...state });
    });
  }

  get isLocked() {
    return this.isCovered || this.isBeingProven;
  }

  /** The greatest number that the selected cell takes. */
  get greatestHere() {
    return this.typable[1];
  }

  /**
   * Takes the place of whichever grid was on the page.
   * @param {Controls} controls
   * @param {Element[][]} layers Those under the cells, and those over them.
   * @param {Record<string, number>} measures For the styles. `size` is the paper's width in cells.
   */
  layOut({ input, toggle, help, touchHelp = "", keys }, [under, over], measures) {
    const { columns, isCovered } = this;
    const rows = Array.from({ length: this.rows }, (_, row) =>
      html("div", { role: "row" }, ...this.cells.slice(row * columns, (row + 1) * columns)),
    );
    const [paper, grid] = [byId("paper"), byId("grid")];
    grid.replaceChildren(...(isCovered ? [] : rows));
    paper.replaceChildren(...(isCovered ? [grid] : [...under, grid, ...over]));
    paper.hidden = isCovered;
    byId("cover").hidden = !isCovered;
    byId("entry").toggleAttribute("inert", isCovered);
    byId("said").textContent = "";
    byId("pad").replaceChildren(...keys);
    byId("pencil").textContent = toggle;
    byId("pencil").hidden = !toggle;
    byId("erase").hidden = input !== "numbers";
    byId("keys").textContent = `${help} Ctrl Z undoes.`;
    byId("touches").textContent = touchHelp;
    byId("zoom").hidden = Math.max(measures.size, this.rows) <= MAX_SIZE_UNZOOMED;
    turn("pencil", false);
    turn("zoom", false);
    document.body.dataset.input = input;
    const all = {
      ...measures,
      columns,
      "keys-across": Math.ceil(keys.length / Math.ceil(keys.length / 10)),
      "keys-across-if-wide": input === "numbers" ? Math.ceil(Math.sqrt(keys.length)) : keys.length,
    };
    for (const [name, value] of Object.entries(all)) {
      document.body.style.setProperty(`--${name}`, String(value));
    }
  }

  show() {
    const cell = this.cells[this.selected];
    if (cell !== this.#shownAsSelected) {
      for (const it of [this.#shownAsSelected, cell]) {
        it?.setAttribute("aria-selected", String(it === cell));
        it?.setAttribute("tabindex", it === cell ? "0" : "-1");
      }
      this.#shownAsSelected = cell;
    }
    typed("undo", HTMLButtonElement).disabled = !this.sheet.canUndo;
    typed("redo", HTMLButtonElement).disabled = !this.sheet.canRedo;
  }

  /**
   * Selects a cell, but does not yet show or focus it.
   * @param {number} cell
   */
  moveTo(cell) {
    this.selected = cell;
  }

  /**
   * @param {number} cell
   * @param {FocusOptions} [options]
   */
  select(cell, options) {
    this.moveTo(cell);
    this.show();
    this.cells[cell].focus(options);
  }

  /**
   * The cell that a step reaches, if the grid has it.
   * @param {number} cell
   * @param {Step} step
   */
  beyond(cell, [down, right]) {
    return this.cellAt([(cell % this.columns) + right, Math.floor(cell / this.columns) + down]);
  }

  /** @param {number[]} point Across and down from the grid's corner, in cells. */
  cellAt([x, y]) {
    const isInside = x >= 0 && x < this.columns && y >= 0 && y < this.rows;
    return isInside ? Math.floor(y) * this.columns + Math.floor(x) : null;
  }
}

/**
 * @param {number} cell
 * @param {number} columns
 */
export function placeOf(cell, columns) {
  return `row ${Math.floor(cell / columns) + 1}, column ${(cell % columns) + 1}`;
}
