// All that tells a Sudoku from a pencil puzzle, and one input from another.

import { LineGrid } from "./pencil/line-grid.js";
import { MarkGrid } from "./pencil/mark-grid.js";
import { NumberGrid } from "./pencil/number-grid.js";
import { readAnswer } from "./prover.js";
import { SudokuGrid } from "./sudoku/grid.js";
import { rulesOf as rulesOfSudoku } from "./sudoku/outline.js";
import { readPasted } from "./sudoku/paste.js";

/**
 * @typedef {import("./types.js").Offered} Offered
 * @typedef {SudokuGrid | NumberGrid | MarkGrid | LineGrid} AnyGrid
 */

const GRIDS = { numbers: NumberGrid, marks: MarkGrid, lines: LineGrid };

/**
 * @param {Offered} puzzle
 * @param {string} key Where the browser keeps its answer.
 * @returns {AnyGrid}
 */
export function gridOf(puzzle, key) {
  return "input" in puzzle ? new GRIDS[puzzle.input](puzzle, key) : new SudokuGrid(puzzle, key);
}

/** @param {Offered} puzzle */
export function rulesOf(puzzle) {
  return "input" in puzzle ? puzzle.rules : rulesOfSudoku(puzzle);
}

/**
 * The numbers for a sheet. It refuses a text that is no answer of this puzzle, right or wrong.
 * @param {string} text
 * @param {Offered} puzzle
 */
export async function answerIn(text, puzzle) {
  return "input" in puzzle ? readAnswer(puzzle, text) : readPasted(text, puzzle);
}
