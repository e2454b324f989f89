// A grid whose cells are joined by lines, by a drag or a tap. A cross notes that there is no line.

import { html, svg } from "../../assets/dom.js";
import { SIDES } from "../grid.js";
import { PencilGrid } from "./grid.js";

/**
 * @typedef {import("../grid.js").Step} Step
 * @typedef {import("../sheet.js").Value} Value
 * @typedef {import("../types.js").Pencil} Pencil
 */

const CROSS = 0;
/** In cells. A pointer that stays nearer than this to where it came down is tapping. */
const TAP_RADIUS = 0.35;
const ARROWS = { left: "←", up: "↑", down: "↓", right: "→" };

export class LineGrid extends PencilGrid {
  /** The card on each side of each cell, in the order of `SIDES`. */
  #sides;
  #paths = ["line", "line blamed", "cross", "cross blamed"].map((it) => svg("path", { class: it }));

  /**
   * @param {Pencil} puzzle
   * @param {string} key
   */
  constructor(puzzle, key) {
    const sides = sidesIn(puzzle);
    super(puzzle, key, sides);
    this.#sides = sides;
  }

  lay() {
    const { bounds, is_dotted } = this.puzzle;
    const corner = bounds.slice(0, 2).map((it) => it - (is_dotted ? 0 : 0.5));
    const viewBox = [...corner, ...bounds.slice(2)].join(" ");
    const layer = svg("svg", { id: "drawn", viewBox, "aria-hidden": "true" }, ...this.#paths);
    const keys = Object.entries(ARROWS).map(([side, arrow]) =>
      html("button", { type: "button", "data-side": side, "aria-label": `Draw ${side}` }, arrow),
    );
    const help =
      "Drag to draw a line, and along it again to rub it out. The right button puts a cross. Arrows move, Shift with an arrow draws, and Space switches to crosses.";
    const touchHelp = "Drag to draw, or tap for a line or a cross. Two fingers zoom and pan.";
    this.layPicture({ input: "lines", toggle: "Cross", help, touchHelp, keys }, [layer]);
  }

  show() {
    this.showWith(
      () => {},
      (cell) => this.describe(cell),
    );
    const { numbers } = this.sheet.writing;
    const shapes = this.#paths.map(() => "");
    this.#sides.forEach(([, down, , right], cell) => {
      const [x, y] = [cell % this.columns, Math.floor(cell / this.columns)];
      [down, right].forEach((card, across) => {
        const value = card === null ? null : numbers[card];
        if (card === null || value === null) return;
        const path = (value === CROSS ? 2 : 0) + Number(this.progress.blamedCards.has(card));
        shapes[path] += shapeOf(value, x, y, across);
      });
    });
    this.#paths.forEach((path, i) => {
      if (path.getAttribute("d") !== shapes[i]) path.setAttribute("d", shapes[i]);
    });
  }

  /** @param {number} cell */
  describe(cell) {
    const drawn = Object.keys(SIDES).flatMap((side, i) => {
      const value = this.sheet.writing.numbers[this.#sides[cell][i] ?? -1] ?? null;
      return value === null ? [] : `${["cross", "line"][value] ?? `${value} lines`} ${side}`;
    });
    const words = this.inWords(cell, drawn.length > 0 ? drawn : ["no line"]);
    return [words, ...(this.puzzle.is_dotted ? this.#cluesAround(cell) : [])].join(", ");
  }

  /**
   * Draws or rubs out from the selected cell, and moves to the line's other end.
   * @param {Step} step
   * @param {boolean} isCross
   */
  extend(step, isCross) {
    let cell = this.selected;
    const card = this.#cardOn(cell, step);
    if (card === null) return;
    this.sheet.write(card, this.#after(card, isCross, null));
    while (this.#cardOn(cell, step) === card) cell += step[0] * this.columns + step[1];
    // A cross is put beside the path that one is following.
    this.select(isCross ? this.selected : cell);
  }

  /**
   * Its first edge says whether it draws or rubs out. Where lines may be double, each goes on a step.
   * @type {import("./gestures.js").StartStroke}
   */
  startStroke(first, start, { isSecond }) {
    const { sheet } = this;
    /** @type {Set<number>} */
    const passed = new Set();
    let [isDrag, isOutside, rubsOut] = [false, false, false];
    const pass = (/** @type {number | null} */ card) => {
      if (card === null || passed.has(card)) return;
      const next = this.#after(card, isSecond, null);
      if (passed.size === 0) rubsOut = next === null;
      passed.add(card);
      if (this.puzzle.domains[card][1] > 1 || rubsOut === (next === null)) sheet.write(card, next);
    };
    const move = (/** @type {number[]} */ point) => {
      isDrag ||= Math.hypot(point[0] - start[0], point[1] - start[1]) > TAP_RADIUS;
      const cell = this.cellAt(point);
      if (isDrag && cell !== null && isOutside) this.moveTo(cell);
      isOutside = cell === null;
      while (isDrag && cell !== null && this.selected !== cell) {
        const right = Math.sign((cell % this.columns) - (this.selected % this.columns));
        const down = right ? 0 : Math.sign(cell - this.selected);
        pass(this.#cardOn(this.selected, [down, right]));
        this.moveTo(this.selected + down * this.columns + right);
      }
    };
    const end = () => {
      const card = isDrag ? null : this.#cardNear(first, start);
      if (card !== null) sheet.write(card, this.#after(card, isSecond, CROSS));
    };
    return { move, end };
  }

  /**
   * @param {number} card
   * @param {boolean} isCross
   * @param {Value} last What follows the most lines.
   */
  #after(card, isCross, last) {
    const value = this.sheet.writing.numbers[card];
    if (isCross) return value === CROSS ? null : CROSS;
    if (value === last && last === CROSS) return null;
    return value === this.puzzle.domains[card][1] ? last : (value ?? 0) + 1;
  }

  /**
   * @param {number} cell
   * @param {Step} step
   */
  #cardOn(cell, [down, right]) {
    const side = Object.values(SIDES).findIndex((it) => it[0] === down && it[1] === right);
    return this.#sides[cell][side];
  }

  /**
   * The card of the nearest edge. A tap in a cell's middle only selects, unless a line passes over it.
   * @param {number} cell
   * @param {number[]} point
   */
  #cardNear(cell, [x, y]) {
    const edges = Object.values(SIDES).flatMap(([down, right]) => {
      const card = this.#cardOn(cell, [down, right]);
      const distance = Math.hypot((x % 1) - (1 + right) / 2, (y % 1) - (1 + down) / 2);
      const isNear = distance < TAP_RADIUS || card === this.#cardOn(cell, [-down, -right]);
      return card !== null && isNear ? { card, distance } : [];
    });
    return edges.sort((a, b) => a.distance - b.distance)[0]?.card ?? null;
  }

  /** @param {number} dot */
  #cluesAround(dot) {
    const { rows, columns, cell_words } = this.puzzle;
    return ["above left", "above right", "below left", "below right"].flatMap((place, i) => {
      const row = Math.floor(dot / this.columns) - Number(i < 2);
      const column = (dot % this.columns) - Number(i % 2 === 0);
      const isInside = row >= 0 && row < rows && column >= 0 && column < columns;
      const words = isInside && cell_words[row * columns + column];
      return words ? `${words} ${place}` : [];
    });
  }
}

/** @param {Pencil} puzzle */
function sidesIn({ cards, is_dotted, ...size }) {
  const [rows, columns] = [size.rows, size.columns].map((it) => it + Number(is_dotted));
  return Array.from({ length: rows * columns }, (_, cell) => {
    const [row, column] = [Math.floor(cell / columns), cell % columns];
    const [right, down] = [cell - row, rows * (columns - 1) + cell];
    return [
      row > 0 ? cards[down - columns] : null,
      row < rows - 1 ? cards[down] : null,
      column > 0 ? cards[right - 1] : null,
      column < columns - 1 ? cards[right] : null,
    ];
  });
}

/**
 * A cross, or so many lines side by side, on the edge that starts at a point.
 * @param {number} value
 * @param {number} x
 * @param {number} y
 * @param {number} across 1 if the edge runs to the right, and 0 if it runs down.
 */
function shapeOf(value, x, y, across) {
  const down = 1 - across;
  if (value === CROSS) return `M${x + across / 2} ${y + down / 2}m-.1-.1l.2 .2m0-.2l-.2 .2`;
  const offsets = Array.from({ length: value }, (_, i) => (i - (value - 1) / 2) / 4);
  return offsets.map((it) => `M${x + it * down} ${y + it * across}l${across} ${down}`).join("");
}
