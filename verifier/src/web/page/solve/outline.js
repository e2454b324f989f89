// The lines that are printed on a grid: its blocks, of any shape, and its extra regions.

import { svg, tinted } from "../dom.js";

/** @typedef {import("./types.js").Offered} Offered */

/** Up, right, down and left, as steps across and down. */
const SIDES = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
];

/** @param {Offered} puzzle */
export function drawLines({ size, blocks, extra_regions }) {
  const extras = extra_regions.map((cells, i) => tinted(drawExtraRegion(cells, size, i), i));
  const d = blocks.map((cells) => outline(cells, size, 0)).join("");
  const attributes = { id: "lines", viewBox: `0 0 ${size} ${size}`, "aria-hidden": "true" };
  return svg("svg", attributes, ...extras, svg("path", { class: "blocks", d }));
}

/**
 * The line from corner to corner that these cells lie on, if they are a whole diagonal.
 * @param {number[]} cells
 * @param {number} size
 */
export function diagonalThrough(cells, size) {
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

/**
 * A path round some cells, that far inside their edge.
 * @param {number[]} cells
 * @param {number} size
 * @param {number} inset
 */
function outline(cells, size, inset) {
  /** @type {(x: number, y: number) => boolean} */
  const has = (x, y) => x >= 0 && x < size && cells.includes(y * size + x);
  const edges = cells.flatMap((cell) => {
    const [x, y] = [cell % size, Math.floor(cell / size)];
    return SIDES.filter(([dx, dy]) => !has(x + dx, y + dy)).map(([dx, dy]) => {
      const ends = [1, -1].map((way) => {
        const [ax, ay] = [way * dy, way * dx];
        // An edge stops short at an outer corner, and goes on past an inner one.
        const turn = has(x + ax, y + ay) ? Number(has(x + ax + dx, y + ay + dy)) : -1;
        const [out, along] = [0.5 - inset, 0.5 + turn * inset];
        return `${x + 0.5 + dx * out + ax * along} ${y + 0.5 + dy * out + ay * along}`;
      });
      return `M${ends[0]}L${ends[1]}`;
    });
  });
  return edges.join("");
}
