// One felt table, which draws a frame.

import { BoardMat } from "./board-mat.js";
import { drawCard, drawSelection } from "./card.js";
import { svg } from "./dom.js";
import { around, floorFor, transform } from "./geometry.js";
import { groupsOf } from "./groups.js";
import { SudokuMat } from "./mat.js";
import { animate } from "./motion.js";

/**
 * @typedef {import("./types.js").Card} Card
 * @typedef {import("./types.js").Front} Front
 * @typedef {object} Notes What is written or marked on the felt for one frame.
 * @property {string} [legend] On the bench.
 * @property {string[]} [pileNames]
 * @property {import("./types.js").Label[]} [labels]
 * @property {number[]} [cells] Without it, the cells whose cards are face-up are marked.
 */

export class Table {
  /** Whether a card that a playing card stands for is drawn as just that. */
  hasRealFaces = false;
  #picture = svg("svg", { role: "img", "aria-label": "The cards on the table" });
  #noted = svg("g");
  #layer = svg("g");
  #selection = drawSelection();
  #floor = floorFor(1, { needsBench: false, isCompared: false });
  #fixedFloor;
  #hasBench = false;
  /** @type {Notes} */
  #notes = {};
  /** @type {SudokuMat | BoardMat | null} */
  #mat = null;
  /** @type {Card[]} */
  #cards = [];
  /** @type {Map<number, import("./motion.js").Drawn>} */
  #drawn = new Map();

  /**
   * @param {HTMLElement} felt
   * @param {(table: Table, id: number | null) => void} onSelect
   * @param {import("./geometry.js").Floor} [floor] Without it, the one that suits the felt's shape.
   */
  constructor(felt, onSelect, floor) {
    this.#fixedFloor = floor;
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
   * @param {import("./types.js").Outline["puzzle"]} puzzle
   * @param {Front[]} deck
   * @param {boolean} hasBench
   */
  lay(puzzle, deck, hasBench) {
    this.#mat = "svg" in puzzle ? new BoardMat(puzzle, deck) : new SudokuMat(puzzle, deck);
    this.#hasBench = hasBench;
    this.#notes = {};
    this.#cards = [];
    this.#fit();
  }

  /**
   * @param {Card[]} cards
   * @param {number} duration How long they take to get there, in milliseconds.
   * @param {Notes} notes
   */
  show(cards, duration, notes) {
    const mat = this.#mat;
    if (!mat) return;
    const { pose: poseOf, marks } = mat.lay(this.#floor, cards, notes, this.hasRealFaces);
    const chosen = cards.filter((card) => card.singled_out && card.zone === "matrix");
    const before = this.#drawn;
    this.#cards = cards;
    this.#drawn = new Map();
    this.#notes = notes;
    this.#layer.replaceChildren(...this.#drawNotes(mat), ...marks);
    const rows = new Set(chosen.map((card) => card.row));
    const groups = {
      "chosen-row": groupsOf(cards, (it) =>
        it.zone === "matrix" && rows.has(it.row) ? it.row : undefined,
      ),
      envelope: groupsOf(cards, (it) => it.pile),
    };
    for (const [kind, members] of Object.entries(groups)) {
      const boxes = members.map((group) => around(group.map(poseOf)));
      this.#layer.append(...boxes.map((box) => svg("rect", { class: kind, rx: 14, ...box })));
    }
    for (const card of [...cards].sort((a, b) => height(a) - height(b))) {
      const given = card.zone === "grid" ? mat.given(card) : "";
      const isFaded = chosen.length > 0 && card.front !== undefined && !standsOut(card);
      const element = drawCard(card, { given, isFaded, hasRealFace: this.hasRealFaces });
      const pose = poseOf(card);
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

  /** @param {SudokuMat | BoardMat} mat */
  #drawNotes(mat) {
    const { bench } = this.#floor;
    const { legend = "", cells } = this.#notes;
    const noted = cells ?? this.#cards.flatMap(({ front }) => front?.cell ?? []);
    const title = bench && { class: "bench-title", x: bench.x + bench.width / 2, y: bench.y + 42 };
    this.#noted.replaceChildren(
      ...noted.map((cell) =>
        svg("rect", { class: "noted-cell", ...mat.cellBox(this.#floor, cell) }),
      ),
    );
    return title ? [svg("text", title, legend)] : [];
  }

  #fit() {
    const { width, height } = this.#picture.getBoundingClientRect();
    const isCompared = this.#picture.closest(".comparing") !== null;
    const usual = floorFor(width / height, { needsBench: this.#hasBench, isCompared });
    this.#floor = this.#fixedFloor ?? this.#mat?.floor(usual) ?? usual;
    const { bench } = this.#floor;
    this.#picture.setAttribute("viewBox", `0 0 ${this.#floor.width} ${this.#floor.height}`);
    this.#picture.replaceChildren();
    if (!this.#mat) return;
    if (bench) this.#picture.append(svg("rect", { class: "bench", rx: 26, ...bench }));
    this.#picture.append(...this.#mat.draw(this.#floor, this.#noted, this.#layer));
    const selected = this.#selection.parentElement?.dataset.id;
    this.show(this.#cards, 0, this.#notes);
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
  const isPulledOut =
    card.zone === "piles" ? card.front || standsOut(card) : card.front && card.layer === 0;
  return (card.zone === "grid" ? 0 : 1000) + (isPulledOut ? 100 : 0) + card.layer;
}
