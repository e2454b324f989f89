// A Sudoku on the felt: the grid, its regions, its clues, its givens, and any card that a cell has.

import { faceName, isRed } from "./card.js";
import { drawClues, marginFor } from "./clues.js";
import { svg, tinted } from "./dom.js";
import { Arrangement, cellBox, floorForClues } from "./geometry.js";

/**
 * @typedef {import("./types.js").Puzzle} Puzzle
 * @typedef {import("./geometry.js").Box} Box
 * @typedef {import("./geometry.js").Floor} Floor
 * @typedef {import("./types.js").Card} Card
 */

export class SudokuMat {
  /**
   * @param {Puzzle} puzzle
   * @param {import("./types.js").Front[]} deck
   */
  constructor(puzzle, deck) {
    this.puzzle = puzzle;
    this.deck = deck;
  }

  /** @param {Floor} usual */
  floor(usual) {
    const { size, clues } = this.puzzle;
    if (!clues) return usual;
    const hasSums = clues.some((it) => it.kind === "killer-cage" && it.values.length > 0);
    return floorForClues(size, marginFor(this.puzzle), hasSums);
  }

  /**
   * All that is on the felt, from the bottom up.
   * @param {Floor} floor
   * @param {SVGElement} noted
   * @param {SVGElement} cards
   */
  draw({ grid }, noted, cards) {
    // The names would hide clues, and `fast` never speaks of a block.
    const names = this.puzzle.clues ? [] : [drawBlockNames(this.puzzle, grid)];
    return [noted, drawMat(this.puzzle, grid, this.deck), cards, ...names];
  }

  /**
   * Where one frame's cards lie, and what is written beside them.
   * @param {Floor} floor
   * @param {Card[]} cards
   * @param {import("./table.js").Notes} notes
   */
  lay(floor, cards, { pileNames = [] }) {
    const arrangement = new Arrangement(floor, this.puzzle.size, cards);
    const marks = pileNames.map((name, i) =>
      svg("text", { class: "pile-name", ...arrangement.above(i) }, name),
    );
    return { pose: (/** @type {Card} */ card) => arrangement.pose(card), marks };
  }

  /**
   * @param {Floor} floor
   * @param {number} cell
   */
  cellBox({ grid }, cell) {
    return cellBox(grid, this.puzzle.size, cell);
  }

  /** @param {Card} card */
  given({ row, column }) {
    return String(this.puzzle.cells[row * this.puzzle.size + column] || "");
  }
}

/**
 * @param {Puzzle} puzzle
 * @param {Box} grid
 * @param {import("./types.js").Front[]} deck
 */
function drawMat(puzzle, grid, deck) {
  const mat = svg("g", {}, svg("rect", { class: "mat", ...grid }));
  puzzle.extra_regions.forEach((cells, region) => {
    const boxes = cells.map((cell) => svg("rect", cellBox(grid, puzzle.size, cell)));
    mat.append(tinted(svg("g", { class: "extra-region" }, ...boxes), region));
  });
  const everyCell = puzzle.cells.map((_, cell) => [cell]);
  const { under, over } = drawClues(puzzle);
  const transform = `translate(${grid.x} ${grid.y}) scale(${grid.width / puzzle.size})`;
  mat.append(
    svg("g", { transform }, under),
    svg("path", { class: "cell-lines", d: borders(everyCell, puzzle.size, grid) }),
    svg("path", { class: "block-lines", d: borders(puzzle.blocks, puzzle.size, grid) }),
    svg("g", { transform }, over),
  );
  const chips = deck.flatMap((front) =>
    front.cell === undefined ? [] : [drawChip(front, cellBox(grid, puzzle.size, front.cell))],
  );
  mat.append(...chips);
  puzzle.cells.forEach((given, cell) => {
    if (given === 0) return;
    const { x, y, width, height } = cellBox(grid, puzzle.size, cell);
    const middle = y + height * (chips.length > 0 ? 0.32 : 0.5);
    const place = { x: x + width / 2, y: middle, "font-size": width * 0.5 };
    mat.append(svg("text", { class: "given", ...place }, String(given)));
  });
  return mat;
}

/**
 * The name of a cell's card, at the foot of that cell.
 * @param {import("./types.js").Front} front
 * @param {Box} cell
 */
function drawChip(front, { x, y, width, height }) {
  const [name, middle] = [faceName(front), { x: x + width / 2, y: y + height * 0.77 }];
  const size = { width: width * 0.72, height: height * 0.3, rx: width * 0.07 };
  return svg(
    "g",
    { class: isRed(front) ? "chip red" : "chip" },
    svg("rect", { x: middle.x - size.width / 2, y: middle.y - size.height / 2, ...size }),
    svg("text", { ...middle, "font-size": width * (name.length > 3 ? 0.22 : 0.28) }, name),
  );
}

/**
 * Each block's letter, on the corner of its first cell.
 * @param {Puzzle} puzzle
 * @param {Box} grid
 */
function drawBlockNames(puzzle, grid) {
  const names = puzzle.blocks.map(([first], block) => {
    const cell = cellBox(grid, puzzle.size, first);
    const r = Math.min(22, cell.width * 0.45, grid.width / 34);
    const [x, y] = [cell.x + r * 0.45, cell.y + r * 0.45];
    const name = svg("text", { x, y, "font-size": r * (block < 26 ? 1.35 : 1) }, letters(block));
    return svg("g", { class: "block-name" }, svg("circle", { cx: x, cy: y, r }), name);
  });
  return svg("g", {}, ...names);
}

/**
 * A to Z, then AA, AB and so on.
 * @param {number} block
 * @returns {string}
 */
function letters(block) {
  const before = block < 26 ? "" : letters(Math.floor(block / 26) - 1);
  return before + String.fromCharCode(65 + (block % 26));
}

/**
 * A path round each of some regions of any shape, which cover the grid.
 * @param {number[][]} regions
 * @param {number} size
 * @param {Box} grid
 */
function borders(regions, size, grid) {
  let path = `M${grid.x} ${grid.y + grid.height}h${grid.width}V${grid.y}`;
  for (const cells of regions) {
    for (const cell of cells) {
      const { x, y, width, height } = cellBox(grid, size, cell);
      if (!cells.includes(cell - size)) path += `M${x} ${y}h${width}`;
      if (cell % size === 0 || !cells.includes(cell - 1)) path += `M${x} ${y}v${height}`;
    }
  }
  return path;
}
