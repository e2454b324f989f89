// A grid's blocks, of any shape, and its extra regions: as lines, and in words.

import { svg, tinted } from "../../assets/dom.js";
import { drawnExtraRegions, hasBlocks, outline } from "../../assets/edges.js";

/** @typedef {import("../types.js").Sudoku} Sudoku */

/** @param {Sudoku} puzzle */
export function drawLines(puzzle) {
  const { size, blocks } = puzzle;
  const extras = drawnExtraRegions(puzzle).map((cells, i) =>
    tinted(drawExtraRegion(cells, size, i), i),
  );
  const walled = hasBlocks(puzzle) ? blocks : [blocks.flat()];
  const d = walled.map((cells) => outline(cells, size, 0)).join("");
  const attributes = { id: "lines", viewBox: `0 0 ${size} ${size}`, "aria-hidden": "true" };
  return svg("svg", attributes, ...extras, svg("path", { class: "blocks", d }));
}

/** @param {Sudoku} puzzle */
export function rulesOf(puzzle) {
  const { size, extra_regions } = puzzle;
  const drawn = drawnExtraRegions(puzzle);
  const lines = drawn.filter((cells) => diagonalThrough(cells, size)).length;
  const regions = ["row", "column"];
  if (hasBlocks(puzzle)) regions.push("block");
  if (lines > 0) regions.push("marked diagonal");
  if (drawn.length > lines) regions.push("coloured region");
  const last = regions.pop();
  const groups = drawn.length < extra_regions.length ? ", or at the same place in two blocks" : "";
  return `Fill in 1 to ${size}, with none twice in a ${regions.join(", ")} or ${last}${groups}.`;
}

/**
 * The line from corner to corner that these cells lie on, if they are a whole diagonal.
 * @param {number[]} cells
 * @param {number} size
 */
function diagonalThrough(cells, size) {
  if (cells.length < size) return null;
  const sums = (/** @type {number} */ sign) =>
    new Set(cells.map((cell) => (cell % size) + sign * Math.floor(cell / size)));
  if (sums(-1).size === 1) return `M0 0L${size} ${size}`;
  return sums(1).size === 1 ? `M${size} 0L0 ${size}` : null;
}

/**
 * @param {number[]} cells
 * @param {number} size
 * @param {number} index
 */
function drawExtraRegion(cells, size, index) {
  const diagonal = diagonalThrough(cells, size);
  if (diagonal) return svg("path", { class: "diagonal", d: diagonal });
  const squares = cells.map((cell) => `M${cell % size} ${Math.floor(cell / size)}h1v1h-1z`);
  // Regions that overlap keep their lines apart.
  const border = outline(cells, size, 0.07 + 0.03 * (index % 2));
  const parts = [svg("path", { class: "tint", d: squares.join("") }), svg("path", { d: border })];
  return svg("g", { class: "extra" }, ...parts);
}
