// The frames of one play, fetched a page at a time. Only a few pages are kept.

import * as api from "./api.js";

/** @typedef {import("./types.js").Frame} Frame */

const PAGES_KEPT = 4;

export class Reel {
  /** @type {Frame[][]} */
  #pages = [];
  /** Fetches take turns, so that no page is asked for twice. */
  #queue = Promise.resolve();
  #outline;
  #play;

  /**
   * @param {import("./types.js").Outline} outline
   * @param {"frames" | "simulation"} play
   */
  constructor(outline, play) {
    this.#outline = outline;
    this.#play = play;
  }

  /** @param {number} index */
  async frame(index) {
    const page = this.#pageWith(index) ?? (await this.#fetch(index));
    const following = page[0].index + page.length;
    // If this fails, it is tried again, and reported, when that page is due.
    if (following < this.#outline.frames) this.#fetch(following).catch(() => {});
    return page[index - page[0].index];
  }

  /** @param {number} index */
  #pageWith(index) {
    return this.#pages.find(
      (page) => page[0].index <= index && index < page[0].index + page.length,
    );
  }

  /** @param {number} index */
  #fetch(index) {
    const fetched = this.#queue.then(async () => {
      const kept = this.#pageWith(index);
      if (kept) return kept;
      // Someone who steps back off a page is likely to go on doing so.
      const behind = Math.floor((this.#pageWith(index + 1)?.length ?? 0) / 2);
      const page = await this.#load(Math.max(0, index - behind));
      return index < page[0].index + page.length ? page : this.#load(index);
    });
    this.#queue = fetched.then(
      () => {},
      () => {},
    );
    return fetched;
  }

  /** @param {number} from */
  async #load(from) {
    const { frames } = await api.frames(this.#outline.run.id, this.#play, from);
    if (frames.length === 0) throw new Error("The verifier no longer has this part of the run.");
    this.#pages = [frames, ...this.#pages].slice(0, PAGES_KEPT);
    return frames;
  }
}
