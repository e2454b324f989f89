// A grid from the clipboard, in the ways that people write one down.

import { placeOf } from "../grid.js";

/** @typedef {import("../types.js").Sudoku} Sudoku */

/** A 25×25 grid with borders round every cell has about 7,000. */
const MAX_PASTED = 100_000;

/** The symbols for 1, 2, 3 and so on, when each cell is one character. */
const ALPHABETS = ["123456789ABCDEFGHIJKLMNOP", "ABCDEFGHIJKLMNOPQRSTUVWXY"];
/** They are tried first for 16×16, since the others take 0 for an empty cell. */
const HEXADECIMAL = ["123456789ABCDEF0", "0123456789ABCDEF"];

/**
 * The numbers of the cells, with 0 for an empty one. The givens say which way of reading is right.
 * @param {string} text
 * @param {Sudoku} puzzle
 */
export function readPasted(text, { size, cells }) {
  if (text.length > MAX_PASTED)
    throw new Error("That is too long for a grid. Paste only the grid.");
  const plain = text
    .normalize("NFKC")
    .toUpperCase()
    .replace(/^\s*#.*/gm, "");
  const words = plain.match(/\d+|[._*]/g) ?? [];
  const digits = plain.match(/[\d._*]/g) ?? [];
  const symbols = plain.match(/[\dA-Z._*]/g) ?? [];
  /** @type {(alphabet: string) => number[]} */
  const spelledIn = (alphabet) =>
    symbols.map((it) => alphabet.indexOf(it) + 1 || (/[0._*]/.test(it) ? 0 : Infinity));
  const readings = [words, digits].map((parts) => [...parts].map((it) => Number(it) || 0));
  const alphabets = size === 16 ? [...HEXADECIMAL, ...ALPHABETS] : ALPHABETS;
  const grids = [...readings, ...alphabets.map(spelledIn)]
    // A line of a data set has the puzzle, and then its solution.
    .map((numbers) => (numbers.length === 2 * cells.length ? numbers.slice(cells.length) : numbers))
    .filter((numbers) => numbers.length === cells.length && numbers.every((it) => it <= size));
  if (grids.length === 0) {
    throw new Error(
      `That is not a ${size}×${size} grid. Paste ${cells.length} numbers from 1 to ${size}, row by row, with . for an empty cell.`,
    );
  }
  const disagreements = grids.map((numbers) =>
    cells.findIndex((given, cell) => given > 0 && numbers[cell] > 0 && numbers[cell] !== given),
  );
  const agreeing = grids[disagreements.indexOf(-1)];
  if (agreeing) return agreeing;
  throw new Error(
    `That grid differs from the given in ${placeOf(disagreements[0], size)}. Is it of another puzzle?`,
  );
}
