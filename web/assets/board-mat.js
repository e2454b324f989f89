// A pencil puzzle on the felt, with the labels that tie each strip or pile to its cells.

import { faceName } from "./card.js";
import { svg, tinted } from "./dom.js";
import { BENCH_TITLE_HEIGHT, PILE, STACK } from "./geometry.js";

/**
 * @typedef {import("./geometry.js").Box} Box
 * @typedef {import("./geometry.js").Floor} Floor
 * @typedef {import("./types.js").Card} Card
 * @typedef {import("./types.js").Label} Label
 */

/** The room for a row and for its label, and the fewest rows and columns, so that cards seldom change size. */
const BENCHES = {
  strips: { height: 156, label: 250, rows: 5, columns: 11 },
  piles: { height: PILE.name + 2 * PILE.fan + 165, label: 0, rows: 3, columns: 8 },
};

export class BoardMat {
  /**
   * @param {import("./types.js").Board} board
   * @param {import("./types.js").Front[]} deck
   */
  constructor(board, deck) {
    this.board = board;
    this.realFaces = new Map(deck.map((front) => [front.cell, faceName(front)]));
  }

  /**
   * Strips are long, so beside a small Kakuro they get more of the felt.
   * @param {Floor} usual
   */
  floor(usual) {
    const { grid, bench } = usual;
    const isBeside = bench !== null && bench.x > usual.width / 3;
    if (!isBeside || this.board.kind !== "kakuro" || this.board.columns > 6) return usual;
    const spare = grid.width / 4;
    return {
      ...usual,
      grid: { ...grid, width: grid.width - spare },
      bench: { ...bench, x: bench.x - spare, width: bench.width + spare },
    };
  }

  /**
   * All that is on the felt, from the bottom up.
   * @param {Floor} floor
   * @param {SVGElement} noted
   * @param {SVGElement} cards
   */
  draw(floor, noted, cards) {
    const href = `data:image/svg+xml,${encodeURIComponent(this.board.svg)}`;
    return [svg("image", { href, ...this.#pictureBox(floor) }), noted, cards];
  }

  /**
   * Where one frame's cards lie, and what is written beside them.
   * @param {Floor} floor
   * @param {Card[]} cards
   * @param {import("./table.js").Notes} notes
   * @param {boolean} hasRealFaces
   */
  lay(floor, cards, { labels = [] }, hasRealFaces) {
    const { columns, cells } = this.board;
    const names = cells.flatMap((printed, cell) => {
      if (printed === "#" || !floor.bench) return [];
      const { x, y, width } = this.cellBox(floor, cell);
      const face = hasRealFaces && this.realFaces.get(cell);
      const name = face || `r${Math.floor(cell / columns) + 1}c${(cell % columns) + 1}`;
      const place = { x: x + width / 2, y: y + width * (printed ? 0.87 : 0.5) };
      return [svg("text", { class: "cell-name", ...place, "font-size": width * 0.18 }, name)];
    });
    const bench = this.arrange(floor, cards);
    const marks = [
      ...labels.flatMap((label) => (label.cells.length > 0 ? [this.#mark(floor, label)] : [])),
      ...names,
      ...labels.flatMap((label) => (label.text ? [drawLabel(label, bench)] : [])),
    ];
    return { pose: bench.pose, marks };
  }

  /**
   * @param {Floor} floor
   * @param {Card[]} cards
   */
  arrange(floor, cards) {
    const beside = cards.filter((card) => card.zone !== "grid");
    const shape = BENCHES[this.board.kind === "kakuro" ? "strips" : "piles"];
    const rows = Math.max(shape.rows, ...beside.map((card) => card.row + 1));
    const columns = Math.max(shape.columns, ...beside.map((card) => card.column + 1));
    const bench = floor.bench ?? floor.grid;
    const width = shape.label + columns * STACK.width;
    const room = bench.height - BENCH_TITLE_HEIGHT - 16;
    const scale = Math.min((bench.width - 30) / width, room / (PILE.name + rows * shape.height));
    const left = bench.x + (bench.width - width * scale) / 2;
    /** @type {(row: number, across: number, down: number) => import("./geometry.js").Pose} */
    const at = (row, across, down) => ({
      x: left + across * scale,
      y: bench.y + BENCH_TITLE_HEIGHT + (PILE.name + row * shape.height + down) * scale,
      scale,
    });
    const middle = (/** @type {number} */ column) => shape.label + (column + 0.5) * STACK.width;
    return {
      /** @param {Card} card */
      pose: ({ zone, row, column, layer }) => {
        if (zone !== "grid") return at(row, middle(column), 76 + layer * PILE.fan);
        const { x, y, width } = this.cellBox(floor, row * this.board.columns + column);
        const shift = (layer - 0.5) * 0.14 * width;
        return { x: x + width / 2 + shift, y: y + width / 2, scale: width / 170 };
      },
      /** @param {Label} label */
      poseOfLabel: ({ row, column }) =>
        column === undefined ? at(row, shape.label / 2 - 6, 76) : at(row, middle(column), -20),
    };
  }

  /**
   * @param {Floor} floor
   * @param {number} cell
   * @returns {Box}
   */
  cellBox(floor, cell) {
    const { columns, bounds } = this.board;
    const { x, y, width } = this.#pictureBox(floor);
    const side = width / bounds[2];
    const [row, column] = [Math.floor(cell / columns) - bounds[1], (cell % columns) - bounds[0]];
    return { x: x + column * side, y: y + row * side, width: side, height: side };
  }

  /** @param {Card} card */
  given({ row, column, layer }) {
    return layer > 0 ? this.board.cells[row * this.board.columns + column] : "";
  }

  /**
   * @param {Floor} floor
   * @returns {Box}
   */
  #pictureBox({ grid }) {
    const [, , across, down] = this.board.bounds;
    const side = Math.min(grid.width / across, grid.height / down);
    const [width, height] = [across * side, down * side];
    const [x, y] = [grid.x + (grid.width - width) / 2, grid.y + (grid.height - height) / 2];
    return { x, y, width, height };
  }

  /**
   * An outline round a label's cells, in its colour.
   * @param {Floor} floor
   * @param {Label} label
   */
  #mark(floor, { cells, colour, text }) {
    const [first, last] = [cells[0], cells[cells.length - 1]].map((it) => this.cellBox(floor, it));
    // Both runs through a cell stay in view.
    const inset = first.width * (text.includes("↓") ? 0.17 : 0.06);
    const mark = svg("rect", {
      class: "cell-mark",
      x: first.x + inset,
      y: first.y + inset,
      width: last.x + last.width - first.x - 2 * inset,
      height: last.y + last.height - first.y - 2 * inset,
      rx: first.width * 0.16,
      "stroke-width": first.width * 0.06,
    });
    return tinted(mark, colour);
  }
}

/**
 * @param {Label} label
 * @param {ReturnType<BoardMat["arrange"]>} bench
 */
function drawLabel(label, bench) {
  const { x, y, scale } = bench.poseOfLabel(label);
  const [width, height] = label.column === undefined ? [232, 76] : [112, 40];
  const size = Math.min(height * 0.66, (width * 1.45) / label.text.length);
  const drawn = svg(
    "g",
    {
      class: label.colour === 0 ? "tie plain" : "tie",
      transform: `translate(${x} ${y}) scale(${scale})`,
    },
    svg("rect", { x: -width / 2, y: -height / 2, width, height, rx: 12 }),
    svg("text", { "font-size": size }, label.text),
  );
  return tinted(drawn, label.colour);
}
