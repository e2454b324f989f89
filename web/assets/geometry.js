// Where things lie on the felt, in units in which a full-sized card is 100 by 140.

/**
 * @typedef {import("./types.js").Card} Card
 * @typedef {{x: number, y: number, width: number, height: number}} Box
 * @typedef {{width: number, height: number, grid: Box, bench: Box | null, hasSums?: boolean}} Floor
 * @typedef {{x: number, y: number, scale: number}} Pose The centre of a card, and its size.
 */

/**
 * @param {number} height
 * @returns {Floor}
 */
function wide(height) {
  return {
    width: 2140,
    height,
    grid: { x: 50, y: (height - 990) / 2, width: 860, height: 990 },
    bench: { x: 960, y: 40, width: 1140, height: height - 80 },
  };
}

/** @type {Floor} For two tables at once, which differ only on their benches. */
const CLOSE = {
  width: 1400,
  height: 1120,
  grid: { x: 30, y: 385, width: 320, height: 350 },
  bench: { x: 375, y: 20, width: 1000, height: 1075 },
};

/** @type {Floor} */
const TALL = {
  width: 1080,
  height: 1420,
  grid: { x: 290, y: 30, width: 500, height: 530 },
  bench: { x: 25, y: 585, width: 1030, height: 815 },
};

/** @type {Floor} For a small grid, whose cards must be read from the back of a room. */
export const LARGE = {
  width: 1440,
  height: 860,
  grid: { x: 40, y: 110, width: 600, height: 640 },
  bench: { x: 675, y: 20, width: 745, height: 820 },
};

/** @type {Floor} */
const GRID_ONLY = { width: 960, height: 1080, grid: wide(1080).grid, bench: null };

/** The room for one stack on the bench. Its upper card leaves the lower one's top in view. */
export const STACK = { width: 118, height: 208, overhang: 50 };
/** How much of each card in a pile is in view, and the room for a pile's name and helping card. */
export const PILE = { fan: 48, name: 44, gap: 22 };
export const BENCH_TITLE_HEIGHT = 70;
/** The part of a cell, from its top, in which a cage has its sum. */
const SUM_HEIGHT = 0.25;
const MAX_SCALE = 1.7;

/**
 * @param {number} aspect The felt's width over its height.
 * @param {{needsBench: boolean, isCompared: boolean}} use
 */
export function floorFor(aspect, { needsBench, isCompared }) {
  if (!needsBench) return GRID_ONLY;
  if (isCompared) return CLOSE;
  return aspect > 1.3 ? wide(Math.max(1080, Math.min(2140 / aspect, 1350))) : TALL;
}

/**
 * Clues need square cells, and some need room round the grid.
 * @param {number} size
 * @param {number} margin In cells.
 * @param {boolean} hasSums Whether cards must leave the top of their cells free.
 * @returns {Floor}
 */
export function floorForClues(size, margin, hasSums) {
  const side = (1000 * size) / (size + 2 * margin);
  const [x, y] = [(1080 - side) / 2, (1080 - side) / 2];
  const grid = { x, y, width: side, height: side };
  return { width: 1080, height: 1080, grid, bench: null, hasSums };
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
    const room = { width: bench.width - 30, height: bench.height - BENCH_TITLE_HEIGHT - 16 };
    this.grid = floor.grid;
    this.headroom = floor.hasSums ? SUM_HEIGHT : 0;
    this.size = size;
    const hasPiles = beside.some((card) => card.zone === "piles");
    // Piles have a card for each cell, so their shape holds while cards are still to be dealt.
    this.depth = size / rows;
    this.columns = hasPiles ? size : 1 + Math.max(0, ...beside.map((card) => card.column));
    this.rowHeight = hasPiles ? PILE.name + this.depth * PILE.fan + PILE.gap + 150 : STACK.height;
    this.scale = Math.min(
      MAX_SCALE,
      room.width / (this.columns * STACK.width),
      room.height / (rows * this.rowHeight),
    );
    this.left = bench.x + (bench.width - this.columns * STACK.width * this.scale) / 2;
    this.top =
      bench.y + BENCH_TITLE_HEIGHT + (room.height - rows * this.rowHeight * this.scale) / 2;
  }

  /**
   * Where the name of a pile in the first row goes.
   * @param {number} column
   */
  above(column) {
    const x = this.left + (column + 0.5) * STACK.width * this.scale;
    return { x, y: this.top + 0.4 * PILE.name * this.scale, "font-size": 27 * this.scale };
  }

  /**
   * @param {Card} card
   * @returns {Pose}
   */
  pose({ zone, row, column, layer }) {
    if (zone === "grid") {
      const cell = cellBox(this.grid, this.size, row * this.size + column);
      const height = cell.height * (1 - this.headroom);
      const scale = Math.min(cell.width / 120, height / 164);
      const shift = layer * 5 * scale;
      return {
        x: cell.x + cell.width / 2 + shift,
        y: cell.y + cell.height - height / 2 - shift,
        scale,
      };
    }
    const isMarking = zone === "matrix" && (row === 0 || column === 0);
    const inStack = STACK.height / 2 + (isMarking ? 0 : layer - 0.5) * STACK.overhang;
    const inPile = PILE.name + 70 + layer * PILE.fan + (layer < this.depth ? 0 : PILE.gap);
    return {
      x: this.left + (column + 0.5) * STACK.width * this.scale,
      y: this.top + (row * this.rowHeight + (zone === "piles" ? inPile : inStack)) * this.scale,
      scale: this.scale,
    };
  }
}

/**
 * A box round some cards.
 * @param {Pose[]} poses
 * @returns {Box}
 */
export function around(poses) {
  const [xs, ys] = [poses.map(({ x }) => x), poses.map(({ y }) => y)];
  const [side, top] = [56 * poses[0].scale, 76 * poses[0].scale];
  const [x, y] = [Math.min(...xs) - side, Math.min(...ys) - top];
  return { x, y, width: Math.max(...xs) + side - x, height: Math.max(...ys) + top - y };
}

/** @param {Pose} pose */
export function transform({ x, y, scale }) {
  return `translate(${x}px, ${y}px) scale(${scale})`;
}
