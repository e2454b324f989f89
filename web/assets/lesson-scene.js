// What a part of the lesson works with: real runs, a table, some words and some buttons.

import * as api from "./api.js";
import { byId, html } from "./dom.js";
import { LARGE } from "./geometry.js";
import { Table } from "./table.js";

/**
 * @typedef {import("./types.js").Card} Card
 * @typedef {import("./types.js").Frame} Frame
 * @typedef {import("./table.js").Notes} Notes
 * @typedef {{outline: import("./types.js").Outline, frames: Frame[]}} Played
 */

export const SIZE = 4;
/** Its first row has no given, so all of that row is secret. */
export const PUZZLE = "....2.1..3.4....";
export const NUMBER_PILES = ["the 1s", "the 2s", "the 3s", "the 4s"];
export const PLACES = ["place 1", "place 2", "place 3", "place 4"];

/** In milliseconds: a step that is explained, and one that is hurried through. */
const MOTION = 900;
const HURRIED = 260;

const table = new Table(byId("lesson-table"), (_, id) => pressButtonOf(id), LARGE);
table.hasRealFaces = true;

/** One visit to one part. Once that is over, whatever it waits for never comes, or throws. */
export class Scene {
  #signal;

  /** @param {AbortSignal} signal */
  constructor(signal) {
    this.#signal = signal;
    this.exhibit(html("div"));
    this.say();
    byId("choices").replaceChildren();
  }

  /**
   * Has the demo's prover and verifier play the lesson's puzzle, now.
   * @param {string} prover
   * @param {string} [grid]
   * @returns {Promise<Played>}
   */
  async run(prover, grid) {
    const { id } = await api.start({ text: PUZZLE, protocol: "piles-basic", prover, grid });
    const [outline, { frames }] = await Promise.all([api.outline(id), api.frames(id, "frames", 0)]);
    this.#signal.throwIfAborted();
    table.lay(outline.puzzle, outline.deck, true);
    return { outline, frames };
  }

  /**
   * The simulator's frames for the same puzzle.
   * @param {Played} played
   */
  async simulate({ outline }) {
    const { frames } = await api.frames(outline.run.id, "simulation", 0);
    this.#signal.throwIfAborted();
    return frames;
  }

  /**
   * @param {Card[]} cards
   * @param {Notes} notes
   */
  show(cards, notes, duration = MOTION) {
    byId("exhibit").hidden = true;
    byId("lesson-table").hidden = false;
    table.show(cards, duration, notes);
  }

  /**
   * Puts something else where the table was.
   * @param {Node[]} nodes
   */
  exhibit(...nodes) {
    byId("lesson-table").hidden = true;
    byId("exhibit").hidden = false;
    byId("exhibit").replaceChildren(...nodes);
  }

  /** @param {Frame[]} frames */
  async hurryThrough(frames) {
    for (const { cards, phase } of frames) {
      this.show(cards, { legend: phase }, HURRIED * 0.9);
      await new Promise((resolve) => setTimeout(resolve, HURRIED));
      this.#signal.throwIfAborted();
    }
  }

  /** @param {(Node | string)[]} paragraphs */
  say(...paragraphs) {
    const nodes = paragraphs.map((it) => (typeof it === "string" ? html("p", {}, it) : it));
    byId("teaching").replaceChildren(...nodes);
  }

  /**
   * Waits for a button, and returns which. A click on a button's card presses it too.
   * @param {(string | {words: string, card: Card})[]} choices
   * @returns {Promise<number>}
   */
  choose(...choices) {
    return new Promise((resolve) => {
      const buttons = choices.map((choice, index) => {
        const [words, card] = typeof choice === "string" ? [choice] : [choice.words, choice.card];
        const button = html("button", { type: "button", "data-card": card?.id ?? "" }, words);
        button.addEventListener("click", () => {
          byId("choices").replaceChildren();
          resolve(index);
        });
        return button;
      });
      if (choices.length === 1) buttons[0].className = "primary";
      byId("choices").replaceChildren(...buttons);
      buttons[0].focus({ preventScroll: true });
      // On a phone the buttons may cover it.
      byId("teaching").querySelector(".naming")?.scrollIntoView({ block: "nearest" });
    });
  }

  /**
   * Waits for the button that goes on, or for the other, and returns whether it was the other.
   * @param {string} goOn
   * @param {string} again
   */
  async wantsMore(goOn, again) {
    const chosen = this.choose(goOn, again);
    byId("choices").children[0].className = "primary";
    return (await chosen) === 1;
  }
}

/**
 * Gives its name to what has just been shown.
 * @param {string} before
 * @param {string} term
 */
export function naming(before, term) {
  return html("p", { class: "naming" }, `${before} `, html("dfn", {}, term), ".");
}

/**
 * The frames of a run's first round, in which row 1 is checked.
 * @param {Frame[]} frames
 */
export function firstRound(frames) {
  const at = frames.findIndex(({ action }) => action === "shuffle");
  const [placed, dealt, topped, shuffled, turned, sorted, checked] = frames.slice(at - 3);
  return { placed, dealt, topped, shuffled, turned, sorted, checked };
}

/**
 * The cards that are face-up, from left to right.
 * @param {Frame} frame
 */
export function faceUp({ cards }) {
  return cards.filter(({ front }) => front).sort((a, b) => a.column - b.column);
}

/** @param {number | null} id */
function pressButtonOf(id) {
  const button = byId("choices").querySelector(`[data-card="${id}"]`);
  if (button instanceof HTMLElement) button.click();
}

// A presenter's remote control sends these keys.
document.addEventListener("keydown", (event) => {
  const button = byId("choices").querySelector(".primary");
  const isPlain = !(event.altKey || event.ctrlKey || event.metaKey || event.shiftKey);
  if (byId("lesson").hidden || !isPlain || !["ArrowRight", "PageDown"].includes(event.key)) return;
  event.preventDefault();
  if (button instanceof HTMLElement) button.click();
});
