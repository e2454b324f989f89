// One felt table, which draws a frame.

import { drawCard, drawSelection } from "./card.js";
import { svg } from "./dom.js";
import { Arrangement, around, floorFor, transform } from "./geometry.js";
import { groupsOf } from "./groups.js";
import { drawBlockNames, drawMat } from "./mat.js";
import { animate } from "./motion.js";

/**
 * @typedef {import("./types.js").Card} Card
 * @typedef {import("./types.js").Puzzle} Puzzle
 */

export class Table {
  #picture = svg("svg", { role: "img", "aria-label": "The cards on the table" });
  #layer = svg("g");
  #selection = drawSelection();
  #floor = floorFor(1, { needsBench: false, isCompared: false });
  /** @type {string | null} What is written on the bench, or null if there is none. */
  #legend = null;
  /** @type {Puzzle | null} */
  #puzzle = null;
  /** @type {Card[]} */
  #cards = [];
  /** @type {Map<number, import("./motion.js").Drawn>} */
  #drawn = new Map();

  /**
   * @param {HTMLElement} felt
   * @param {(table: Table, id: number | null) => void} onSelect
   */
  constructor(felt, onSelect) {
    felt.append(this.#picture);
    new ResizeObserver(() => this.#fit()).observe(felt);
    this.#picture.addEventListener("click", ({ target }) => {
      const id = target instanceof Element && target.closest(".card")?.getAttribute("data-id");
      onSelect(this, id ? Number(id) : null);
    });
  }

  get cards() {
    return this.#cards;
  }

  /**
   * Clears the table for another puzzle.
   * @param {Puzzle} puzzle
   * @param {string | null} legend
   */
  lay(puzzle, legend) {
    this.#puzzle = puzzle;
    this.#legend = legend;
    this.#cards = [];
    this.#fit();
  }

  /**
   * @param {Card[]} cards
   * @param {number} duration How long they take to get there, in milliseconds.
   */
  show(cards, duration) {
    if (!this.#puzzle) return;
    const { size, cells } = this.#puzzle;
    const arrangement = new Arrangement(this.#floor, size, cards);
    const chosen = cards.filter((card) => card.singled_out && card.zone === "matrix");
    const before = this.#drawn;
    this.#cards = cards;
    this.#drawn = new Map();
    this.#layer.replaceChildren();
    const rows = new Set(chosen.map((card) => card.row));
    const groups = {
      "chosen-row": groupsOf(cards, (it) =>
        it.zone === "matrix" && rows.has(it.row) ? it.row : undefined,
      ),
      envelope: groupsOf(cards, (it) => it.pile),
    };
    for (const [kind, members] of Object.entries(groups)) {
      const boxes = members.map((group) => around(group.map((card) => arrangement.pose(card))));
      this.#layer.append(...boxes.map((box) => svg("rect", { class: kind, rx: 14, ...box })));
    }
    for (const card of [...cards].sort((a, b) => height(a) - height(b))) {
      const given = card.zone === "grid" ? cells[card.row * size + card.column] : 0;
      const isFaded = chosen.length > 0 && card.front !== undefined && !standsOut(card);
      const [element, pose] = [drawCard(card, { given, isFaded }), arrangement.pose(card)];
      element.style.transform = transform(pose);
      this.#layer.append(element);
      this.#drawn.set(card.id, { card, pose, element });
    }
    animate(before, this.#drawn, duration);
  }

  /**
   * Marks a card, or none, and returns it if it is on the table.
   * @param {number | null} id
   */
  select(id) {
    const drawn = id === null ? undefined : this.#drawn.get(id);
    this.#selection.remove();
    drawn?.element.append(this.#selection);
    return drawn?.card;
  }

  #fit() {
    const { width, height } = this.#picture.getBoundingClientRect();
    const isCompared = this.#picture.closest(".comparing") !== null;
    this.#floor = floorFor(width / height, { needsBench: this.#legend !== null, isCompared });
    const { grid, bench } = this.#floor;
    this.#picture.setAttribute("viewBox", `0 0 ${this.#floor.width} ${this.#floor.height}`);
    this.#picture.replaceChildren();
    if (!this.#puzzle) return;
    if (bench) {
      const title = { class: "bench-title", x: bench.x + bench.width / 2, y: bench.y + 42 };
      this.#picture.append(
        svg("rect", { class: "bench", rx: 26, ...bench }),
        svg("text", title, this.#legend ?? ""),
      );
    }
    const [mat, names] = [drawMat(this.#puzzle, grid), drawBlockNames(this.#puzzle, grid)];
    this.#picture.append(mat, this.#layer, names);
    const selected = this.#selection.parentElement?.dataset.id;
    this.show(this.#cards, 0);
    this.select(selected ? Number(selected) : null);
  }
}

/** @param {Card} card */
function standsOut(card) {
  return card.singled_out || card.offending;
}

/**
 * The order of drawing. A card that is turned over from under another is pulled out on top of it.
 * @param {Card} card
 */
function height(card) {
  const isPulledOut = card.front && card.layer === 0;
  return (card.zone === "grid" ? 0 : 10) + (isPulledOut ? 5 : card.layer);
}
