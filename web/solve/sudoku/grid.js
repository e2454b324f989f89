// A Sudoku as it is seen, and as a screen reader says it.

import { drawClues, marginFor, markedCells } from "../../assets/clues.js";
import { byId, svg } from "../../assets/dom.js";
import { Grid, placeOf } from "../grid.js";
import { controlsFor, drawPencilMarks } from "../numbers.js";
import { findBrokenClues } from "../prover.js";
import { Sheet } from "../sheet.js";
import { drawLines } from "./outline.js";

/** @typedef {import("../types.js").Sudoku} Sudoku */

export class SudokuGrid extends Grid {
  /** @type {import("../types.js").BrokenClue[]} */
  #brokenClues = [];
  /** For each cell, the others that must differ from it. */
  #peers;

  /**
   * @param {Sudoku} puzzle
   * @param {string} key
   */
  constructor(puzzle, key) {
    const { size, cells } = puzzle;
    super(new Sheet(key, cells, Array(cells.length).fill([1, size])), size, cells.map(Boolean));
    this.puzzle = puzzle;
    this.typable = [1, size];
    this.#peers = peersIn(puzzle);
  }

  get #numbers() {
    return /** @type {number[]} */ (this.sheet.writing.numbers);
  }

  lay() {
    const { puzzle } = this;
    const { size } = puzzle;
    const { under, over } = drawClues(puzzle);
    const layer = (/** @type {SVGElement} */ clues) =>
      svg("svg", { viewBox: `0 0 ${size} ${size}`, "aria-hidden": "true" }, clues);
    const layers = [[layer(under)], [drawLines(puzzle), layer(over)]];
    this.layOut(controlsFor(this.typable), layers, { size, margin: marginFor(puzzle) });
    byId("frame").className = puzzle.clues ? "clued" : "";
    byId("grid").setAttribute("aria-label", "Sudoku");
    this.show();
  }

  show() {
    const [{ sheet, selected }, numbers] = [this, this.#numbers];
    this.cells.forEach((element, cell) => {
      const label = this.describe(cell);
      if (element.getAttribute("aria-label") !== label) {
        element.setAttribute("aria-label", label);
        element.setAttribute("aria-invalid", String(this.#clashes(cell) || this.#breaks(cell)));
        element.replaceChildren(
          numbers[cell] > 0
            ? String(numbers[cell])
            : drawPencilMarks(sheet.marksOf(cell), this.typable),
        );
      }
      element.classList.toggle("peer", this.#peers[selected].has(cell));
      element.classList.toggle("same", numbers[cell] > 0 && numbers[cell] === numbers[selected]);
    });
    const broken = this.#brokenClues.map(({ clue }) => String(clue));
    for (const drawn of document.querySelectorAll("[data-clue]")) {
      drawn.classList.toggle("broken", broken.includes(drawn.getAttribute("data-clue") ?? ""));
    }
    [...byId("pad").children].forEach((key, i) => {
      const count = numbers.filter((number) => number === i + 1).length;
      key.classList.toggle("spent", count >= this.puzzle.size);
    });
    super.show();
  }

  /**
   * @param {number} number
   * @param {boolean} isMark
   */
  enter(number, isMark) {
    const { sheet, selected } = this;
    return isMark
      ? sheet.toggleMark(selected, number)
      : sheet.write(selected, number, this.#peers[selected]);
  }

  erase() {
    this.sheet.erase(this.selected);
  }

  /**
   * Finds the clues that the numbers break, and returns whether that may change how the grid looks.
   * Answers come in order, so the last one stands.
   */
  async judge() {
    this.sheet.keep(this.sheet.writing, this.#numbers.every(Boolean));
    this.#brokenClues = await findBrokenClues(this.puzzle, this.#numbers);
    const [first] = this.#brokenClues;
    this.broken = first ? `The ${first.words} is broken.` : "";
    this.isSolved = !first && this.#numbers.every((it, cell) => it && !this.#clashes(cell));
    return this.puzzle.clues !== undefined;
  }

  /** Refuses a grid that is no solution, and selects the first cell that is at fault. */
  solution() {
    const [numbers, { size, cells }] = [this.#numbers, this.puzzle];
    const clash = cells.findIndex((given, cell) => given === 0 && this.#clashes(cell));
    const empty = numbers.filter((number) => number === 0).length;
    if (clash < 0 && this.broken) throw new Error(this.broken);
    if (clash < 0 && empty === 0) return numbers;
    this.select(clash < 0 ? numbers.indexOf(0) : clash);
    throw new Error(
      clash < 0
        ? `${empty} ${empty === 1 ? "cell is" : "cells are"} still empty.`
        : `The ${numbers[clash]} in ${placeOf(clash, size)} clashes with another.`,
    );
  }

  /** @param {number} cell */
  describe(cell) {
    const { size, cells, blocks, extra_regions, clues = [] } = this.puzzle;
    const [number, marks] = [this.#numbers[cell], this.sheet.marksOf(cell)];
    const words = [
      number || "empty",
      cells[cell] > 0 && "given",
      this.#clashes(cell) && "clashes",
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
  #clashes(cell) {
    const numbers = this.#numbers;
    return numbers[cell] > 0 && [...this.#peers[cell]].some((it) => numbers[it] === numbers[cell]);
  }

  /** @param {number} cell */
  #breaks(cell) {
    return this.#brokenClues.some(({ cells }) => cells.includes(cell));
  }
}

/** @param {Sudoku} puzzle */
function peersIn({ size, cells, blocks, extra_regions }) {
  const line = [...Array(size).keys()];
  const rows = line.map((row) => line.map((column) => row * size + column));
  const columns = line.map((column) => line.map((row) => row * size + column));
  const peers = cells.map(() => /** @type {Set<number>} */ (new Set()));
  for (const region of [...rows, ...columns, ...blocks, ...extra_regions]) {
    for (const cell of region) {
      for (const other of region) if (other !== cell) peers[cell].add(other);
    }
  }
  return peers;
}
