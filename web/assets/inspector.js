// What the verifier knows of the selected card.

import { isShortcut } from "./controls.js";
import { byId, html } from "./dom.js";

/**
 * @typedef {import("./table.js").Table} Table
 * @typedef {import("./types.js").Card} Card
 */

export class Inspector {
  /** @type {Table | null} */
  #table = null;
  /** @type {number | null} */
  #id = null;

  /** @param {() => Table} usualTable The table whose cards the keyboard selects. */
  constructor(usualTable) {
    byId("deselect").addEventListener("click", () => this.select(usualTable(), null));
    document.addEventListener("keydown", (event) => {
      if (!isShortcut(event)) return;
      if (event.key === "Escape") this.select(usualTable(), null);
      if (event.key.toLowerCase() === "c") this.#selectNext(usualTable(), event.shiftKey ? -1 : 1);
    });
  }

  /**
   * @param {Table} table
   * @param {number | null} id
   */
  select(table, id) {
    this.#table?.select(null);
    this.#table = table;
    this.#id = id;
    this.refresh();
  }

  /** The selection lasts from frame to frame, so that one can watch a commitment change. */
  refresh() {
    const card = this.#table?.select(this.#id);
    byId("inspector").hidden = !card;
    if (!card) return;
    byId("inspector").classList.toggle("aside", card.zone === "grid");
    byId("card-name").textContent = name(card);
    byId("card-note").textContent = note(card);
    const facts = [
      ["Commitment", card.commitment],
      ["Opening: face", card.blinding && String(card.front?.value)],
      ["Opening: blinding", card.blinding],
    ];
    byId("card-facts").replaceChildren(
      ...facts.flatMap(([term = "", fact]) =>
        fact ? [html("dt", {}, term), html("dd", {}, fact)] : [],
      ),
    );
  }

  /**
   * The cards that are being checked come first.
   * @param {Table} table
   * @param {number} by
   */
  #selectNext(table, by) {
    /** @type {(card: Card) => number} */
    const rank = (card) => Number(card.zone === "grid");
    const cards = [...table.cards].sort(
      (a, b) => rank(a) - rank(b) || a.row - b.row || a.column - b.column || a.layer - b.layer,
    );
    const at = cards.findIndex((card) => card.id === this.#id);
    this.select(table, cards[(at + by + cards.length) % cards.length]?.id ?? null);
  }
}

/** @param {Card} card */
function name({ front }) {
  if (!front) return "A face-down card";
  const meaning = front.meaning[0].toUpperCase() + front.meaning.slice(1);
  if (!front.playing_card) return meaning;
  const { rank, suit, deck } = front.playing_card;
  return `${meaning}: ${rank === "joker" ? `${suit} joker` : `${rank} of ${suit}`}, deck ${deck}`;
}

/** @param {Card} card */
function note({ commitment, blinding, offending }) {
  if (!commitment) return "The simulator's cards are blank until it makes up a face for them.";
  if (offending) return "The verifier rejected the move that this card is part of.";
  if (!blinding) return "The commitment fixes the face and hides it. Each shuffle makes a new one.";
  if (/^0+$/.test(blinding)) return "This card was laid in full view, so it needs no blinding.";
  return "This face and blinding give the commitment, so the card has not been changed.";
}
