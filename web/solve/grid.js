// A sheet as it is seen, and as a screen reader says it.

import { drawClues, marginFor, markedCells } from "../assets/clues.js";
import { byId, html, svg, typed } from "../assets/dom.js";
import { drawLines } from "./outline.js";
import { placeOf } from "./paste.js";
import { findBrokenClues } from "./prover.js";

/** @typedef {import("./sheet.js").Sheet} Sheet */

/** A larger grid has cells too small for a finger on a phone. */
const MAX_SIZE_UNZOOMED = 10;

export class Grid {
  /** @type {import("./types.js").BrokenClue[]} */
  brokenClues = [];

  /** @param {Sheet} sheet */
  constructor(sheet) {
    this.sheet = sheet;
    /** A covered grid has no cell on the page. */
    this.isCovered = sheet.isFull;
    this.selected = sheet.puzzle.cells.indexOf(0);
    this.cells = sheet.puzzle.cells.map((given, cell) =>
      html("div", { role: "gridcell", "data-cell": cell, "aria-readonly": String(given > 0) }),
    );
  }

  /** Takes the place of whichever grid was on the page. */
  lay() {
    const { puzzle } = this.sheet;
    const { size } = puzzle;
    const line = [...Array(size).keys()];
    const rows = line.map((row) =>
      html("div", { role: "row" }, ...this.cells.slice(row * size, (row + 1) * size)),
    );
    byId("grid").replaceChildren(...(this.isCovered ? [] : rows));
    byId("paper").hidden = this.isCovered;
    byId("cover").hidden = !this.isCovered;
    byId("entry").toggleAttribute("inert", this.isCovered);
    byId("said").textContent = "";
    const { under, over } = drawClues(puzzle);
    const layer = (/** @type {SVGElement} */ clues) =>
      svg("svg", { viewBox: `0 0 ${size} ${size}`, "aria-hidden": "true" }, clues);
    for (const old of byId("paper").querySelectorAll("svg")) old.remove();
    byId("paper").prepend(layer(under));
    byId("paper").append(drawLines(puzzle), layer(over));
    byId("paper").classList.toggle("clued", puzzle.clues !== undefined);
    byId("pad").replaceChildren(
      ...line.map((i) => html("button", { type: "button", "data-number": i + 1 }, String(i + 1))),
    );
    const { style } = document.body;
    style.setProperty("--size", String(size));
    style.setProperty("--margin", String(marginFor(puzzle)));
    style.setProperty("--keys-across-if-wide", String(Math.ceil(Math.sqrt(size))));
    style.setProperty("--keys-across", String(Math.ceil(size / Math.ceil(size / 9))));
    byId("zoom").hidden = size <= MAX_SIZE_UNZOOMED;
    this.show();
  }

  uncover() {
    this.isCovered = false;
    this.lay();
  }

  show() {
    const { sheet, selected } = this;
    const { numbers } = sheet.writing;
    this.cells.forEach((element, cell) => {
      const label = this.describe(cell);
      if (element.getAttribute("aria-label") !== label) {
        element.setAttribute("aria-label", label);
        element.setAttribute("aria-invalid", String(sheet.clashes(cell) || this.#breaks(cell)));
        element.replaceChildren(numbers[cell] > 0 ? String(numbers[cell]) : this.#marksIn(cell));
      }
      element.tabIndex = cell === selected ? 0 : -1;
      element.setAttribute("aria-selected", String(cell === selected));
      element.classList.toggle("peer", sheet.peers[selected].has(cell));
      element.classList.toggle("same", numbers[cell] > 0 && numbers[cell] === numbers[selected]);
    });
    const broken = this.brokenClues.map(({ clue }) => String(clue));
    for (const drawn of document.querySelectorAll("[data-clue]")) {
      drawn.classList.toggle("broken", broken.includes(drawn.getAttribute("data-clue") ?? ""));
    }
    [...byId("pad").children].forEach((key, i) => {
      const count = numbers.filter((number) => number === i + 1).length;
      key.classList.toggle("spent", count >= sheet.puzzle.size);
    });
    typed("undo", HTMLButtonElement).disabled = !sheet.canUndo;
    typed("redo", HTMLButtonElement).disabled = !sheet.canRedo;
  }

  /** Finds the clues that the numbers break. Answers come in order, so the last one stands. */
  async judge() {
    this.brokenClues = await findBrokenClues(this.sheet.puzzle, this.sheet.writing.numbers);
  }

  /** @param {number} cell */
  select(cell) {
    this.selected = cell;
    this.show();
    this.cells[cell].focus();
  }

  /** @param {number} cell */
  describe(cell) {
    const { sheet } = this;
    const { size, cells, blocks, extra_regions, clues = [] } = sheet.puzzle;
    const [number, marks] = [sheet.writing.numbers[cell], sheet.marksOf(cell)];
    const words = [
      number || "empty",
      cells[cell] > 0 && "given",
      sheet.clashes(cell) && "clashes",
      this.#breaks(cell) && "breaks a clue",
      number === 0 && marks.length > 0 && `pencil marks ${marks.join(" ")}`,
      placeOf(cell, size),
      `block ${blocks.findIndex((block) => block.includes(cell)) + 1}`,
      ...extra_regions.map((region, i) => region.includes(cell) && `extra region ${i + 1}`),
      ...clues.map((clue) => markedCells(clue).includes(cell) && clue.words),
    ];
    return words.filter(Boolean).join(", ");
  }

  /** @param {number} cell */
  #breaks(cell) {
    return this.brokenClues.some(({ cells }) => cells.includes(cell));
  }

  /**
   * Up to 9×9 each mark has its own place in the cell. More places would be too small to read.
   * @param {number} cell
   */
  #marksIn(cell) {
    const [{ size }, numbers] = [this.sheet.puzzle, this.sheet.marksOf(cell)];
    const places = size <= 9 ? Array.from({ length: size }, (_, i) => i + 1) : numbers;
    const marks = places.map((it) => html("span", {}, numbers.includes(it) ? String(it) : ""));
    const box = html("span", { class: "marks", "aria-hidden": "true" }, ...marks);
    const across = Math.max(3, Math.ceil(Math.sqrt(places.length)));
    box.style.setProperty("--across", String(across));
    box.style.setProperty("--scale", String((size <= 9 ? 0.8 : 0.64) / across));
    return box;
  }
}
