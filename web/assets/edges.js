// The edges of regions, which may have any shape, and which regions are drawn.

/** Up, right, down and left, as steps across and down. */
const SIDES = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
];

/**
 * A path round some cells, that far inside their edge.
 * @param {number[]} cells
 * @param {number} size
 * @param {number} inset
 */
export function outline(cells, size, inset) {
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

/**
 * In a Latin square the rows stand in for blocks.
 * @param {{size: number, blocks: number[][]}} puzzle
 */
export function hasBlocks({ size, blocks }) {
  return blocks.some((cells) => cells[size - 1] - cells[0] >= size);
}

/**
 * Disjoint groups would colour every cell, so solvers are told of them in words.
 * @param {import("./types.js").Puzzle} puzzle
 */
export function drawnExtraRegions({ blocks, extra_regions }) {
  const key = (/** @type {number[]} */ cells) => String([...cells].sort((a, b) => a - b));
  const groups = new Set(blocks.map((_, place) => key(blocks.map((block) => block[place]))));
  const others = extra_regions.filter((cells) => !groups.has(key(cells)));
  return extra_regions.length - others.length === groups.size ? others : extra_regions;
}
