// Where things lie on the felt, in units in which a full-sized card is 100 by 140.

/**
 * @typedef {import("./types.js").Card} Card
 * @typedef {{x: number, y: number, width: number, height: number}} Box
 * @typedef {{width: number, height: number, grid: Box, bench: Box | null}} Floor
 * @typedef {{x: number, y: number, scale: number}} Pose The centre of a card, and its size.
 */

/** @type {Floor} */
const WIDE = {
  width: 2140,
  height: 1080,
  grid: { x: 50, y: 45, width: 860, height: 990 },
  bench: { x: 970, y: 45, width: 1120, height: 990 },
};

/** @type {Floor} */
const TALL = {
  width: 1080,
  height: 1420,
  grid: { x: 250, y: 35, width: 580, height: 620 },
  bench: { x: 25, y: 685, width: 1030, height: 715 },
};

/** @type {Floor} */
const GRID_ONLY = { width: 960, height: 1080, grid: WIDE.grid, bench: null };

/** The room for one stack on the bench. Its upper card leaves the lower one's top in view. */
const STACK = { width: 118, height: 208, overhang: 50 };
const BENCH_TITLE_HEIGHT = 70;
const LARGEST_SCALE = 1.7;

/**
 * @param {number} aspect The felt's width over its height.
 * @param {boolean} needsBench
 */
export function floorFor(aspect, needsBench) {
  if (!needsBench) return GRID_ONLY;
  return aspect > 1.3 ? WIDE : TALL;
}

/**
 * @param {Box} grid
 * @param {number} size
 * @param {number} cell
 * @returns {Box}
 */
export function cellBox(grid, size, cell) {
  const [width, height] = [grid.width / size, grid.height / size];
  const [row, column] = [Math.floor(cell / size), cell % size];
  return { x: grid.x + column * width, y: grid.y + row * height, width, height };
}

/** The poses of one frame's cards. */
export class Arrangement {
  /**
   * @param {Floor} floor
   * @param {number} size
   * @param {Card[]} cards
   */
  constructor(floor, size, cards) {
    const beside = cards.filter((card) => card.zone !== "grid");
    const bench = floor.bench ?? floor.grid;
    const rows = 1 + Math.max(0, ...beside.map((card) => card.row));
    const room = { width: bench.width - 30, height: bench.height - BENCH_TITLE_HEIGHT - 10 };
    this.grid = floor.grid;
    this.size = size;
    this.columns = 1 + Math.max(0, ...beside.map((card) => card.column));
    this.scale = Math.min(
      LARGEST_SCALE,
      room.width / (this.columns * STACK.width),
      room.height / (rows * STACK.height),
    );
    this.left = bench.x + (bench.width - this.columns * STACK.width * this.scale) / 2;
    this.top = bench.y + BENCH_TITLE_HEIGHT + (room.height - rows * STACK.height * this.scale) / 2;
  }

  /**
   * @param {Card} card
   * @returns {Pose}
   */
  pose({ zone, row, column, layer }) {
    if (zone === "grid") {
      const cell = cellBox(this.grid, this.size, row * this.size + column);
      const scale = Math.min(cell.width / 120, cell.height / 164);
      const shift = layer * 5 * scale;
      return { x: cell.x + cell.width / 2 + shift, y: cell.y + cell.height / 2 - shift, scale };
    }
    const isMarking = zone === "matrix" && (row === 0 || column === 0);
    const drop = (isMarking ? 0 : layer - 0.5) * STACK.overhang;
    return {
      x: this.left + (column + 0.5) * STACK.width * this.scale,
      y: this.top + ((row + 0.5) * STACK.height + drop) * this.scale,
      scale: this.scale,
    };
  }

  /**
   * @param {number} row
   * @returns {Box}
   */
  benchRow(row) {
    const height = STACK.height * this.scale;
    const width = this.columns * STACK.width * this.scale;
    return {
      x: this.left - 6,
      y: this.top + row * height + 2,
      width: width + 12,
      height: height - 4,
    };
  }
}

/** @param {Pose} pose */
export function transform({ x, y, scale }) {
  return `translate(${x}px, ${y}px) scale(${scale})`;
}
