// Which frame of a run is due, and when the next one is.

import { Reel } from "./reel.js";

/**
 * @typedef {import("./types.js").Frame} Frame
 * @typedef {object} Screen
 * @property {(real: Frame, simulated: Frame | undefined, duration: number) => void} show
 * @property {(isPlaying: boolean) => void} showPlaying
 * @property {(error: unknown) => void} fail
 */

/** At normal speed, in milliseconds: time to read a sentence, and to follow a card. */
const DWELL = 4500;
const MOTION = 1100;

export class Player {
  speed = 1;
  isComparing = false;
  #index = 0;
  #shown = -1;
  #isPlaying = false;
  #timer = 0;
  /** Counts requests, so that a frame which arrives late is dropped. */
  #turn = 0;
  #outline;
  #screen;
  #real;
  #simulated;

  /**
   * @param {import("./types.js").Outline} outline
   * @param {Screen} screen
   */
  constructor(outline, screen) {
    this.#outline = outline;
    this.#screen = screen;
    this.#real = new Reel(outline, "frames");
    this.#simulated = new Reel(outline, "simulation");
  }

  get last() {
    return this.#outline.frames - 1;
  }

  toggle() {
    this.#setPlaying(!this.#isPlaying);
    if (this.#isPlaying) this.goTo(this.#index === this.last ? 0 : this.#index + 1);
  }

  /** @param {number} steps */
  step(steps) {
    this.#setPlaying(false);
    this.goTo(this.#index + steps);
  }

  nextPhase() {
    this.goTo(this.#phaseStarts().find((first) => first > this.#index) ?? this.last);
  }

  previousPhase() {
    this.goTo(Math.max(0, ...this.#phaseStarts().filter((first) => first < this.#index)));
  }

  refresh() {
    this.goTo(this.#index);
  }

  stop() {
    this.#turn += 1;
    this.#setPlaying(false);
  }

  /** @param {number} wanted */
  async goTo(wanted) {
    const index = Math.max(0, Math.min(wanted, this.last));
    const turn = ++this.#turn;
    this.#index = index;
    clearTimeout(this.#timer);
    try {
      const [real, simulated] = await Promise.all([
        this.#real.frame(index),
        this.isComparing ? this.#simulated.frame(index) : undefined,
      ]);
      if (turn !== this.#turn) return;
      const motion = this.#isPlaying ? Math.min(MOTION, (0.8 * DWELL) / this.speed) : MOTION;
      this.#screen.show(real, simulated, index === this.#shown + 1 ? motion : 0);
      this.#shown = index;
      if (index === this.last) this.#setPlaying(false);
      if (this.#isPlaying) this.#timer = setTimeout(() => this.goTo(index + 1), DWELL / this.speed);
    } catch (error) {
      if (turn !== this.#turn) return;
      this.#setPlaying(false);
      this.#screen.fail(error);
    }
  }

  #phaseStarts() {
    return this.#outline.phases.map((phase) => phase.first_frame);
  }

  /** @param {boolean} isPlaying */
  #setPlaying(isPlaying) {
    clearTimeout(this.#timer);
    this.#isPlaying = isPlaying;
    this.#screen.showPlaying(isPlaying);
  }
}
