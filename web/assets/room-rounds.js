// A contest's rounds, by the room's clock. A device's own may be minutes off.

import { html } from "./dom.js";

/**
 * @typedef {object} Round
 * @property {number} number
 * @property {string} title
 * @property {number} minutes
 * @property {number | null} start_unix_ms
 * @property {number | null} end_unix_ms
 * @property {{id: string, points: number}[]} puzzles None until it starts.
 *
 * @typedef {{title: string, rounds: Round[]}} Contest
 * @typedef {"waiting" | "running" | "over"} State
 */

const BETWEEN_ASKS_MS = 1000;
const BETWEEN_TICKS_MS = 200;
const REQUEST_TIMEOUT_MS = 15_000;

/** What to add to `performance.now()`. */
let clockOffset = 0;
const roomTime = () => performance.now() + clockOffset;

/** @param {string} path */
export function fetchSoon(path) {
  // @ts-expect-error: older TypeScript does not know it.
  return fetch(path, { signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) });
}

/**
 * It ends at once in a room that holds no contest. While the room is away, the clock goes on.
 * @param {(contest: Contest) => void} tick Is called several times a second.
 * @param {(contest: Contest) => Promise<void>} [update] Is called with each answer.
 */
export async function followRounds(tick, update) {
  /** @type {Contest | null} */
  let contest = null;
  const ticking = setInterval(() => contest && tick(contest), BETWEEN_TICKS_MS);
  for (;;) {
    try {
      const { title, rounds, now_unix_ms } = await (await fetchSoon("api/rounds")).json();
      if (title === null) return clearInterval(ticking);
      clockOffset = now_unix_ms - performance.now();
      contest = { title, rounds };
      await update?.(contest);
      tick(contest);
    } catch {
      // The next ask may find it back.
    }
    // Everyone gets a round as it starts, and not up to a second later.
    const waits = (contest?.rounds ?? []).map((it) => (it.start_unix_ms ?? 0) - roomTime());
    const wait = Math.min(BETWEEN_ASKS_MS, ...waits.filter((it) => it > 0));
    await new Promise((resolve) => setTimeout(resolve, wait));
  }
}

/**
 * @param {Round} round
 * @returns {State}
 */
export function stateOf({ start_unix_ms, end_unix_ms }) {
  if (roomTime() < (start_unix_ms ?? Infinity)) return "waiting";
  return roomTime() < (end_unix_ms ?? 0) ? "running" : "over";
}

/** @param {Round} round */
export function countdown(round) {
  const state = stateOf(round);
  if (state === "over") return "is over";
  if (state === "running") return `ends in ${timeUntil(round.end_unix_ms ?? 0)}`;
  if (round.start_unix_ms === null) return "waits for the host";
  return `starts in ${timeUntil(round.start_unix_ms)}`;
}

/**
 * Shows the rounds that run, or else the next one, or else that all are over.
 * @param {HTMLElement} element
 * @param {Contest} contest
 */
export function showClock(element, { rounds }) {
  const running = rounds.filter((it) => stateOf(it) === "running");
  const waiting = rounds.filter((it) => stateOf(it) === "waiting");
  const lines = (running.length > 0 ? running : waiting.slice(0, 1)).map((round) =>
    html("p", {}, html("bdi", {}, round.title), " · ", html("b", {}, countdown(round))),
  );
  if (lines.length === 0) lines.push(html("p", {}, html("b", {}, "The contest is over")));
  element.hidden = false;
  if (element.textContent !== lines.map((line) => line.textContent).join("")) {
    element.replaceChildren(...lines);
  }
}

/** @param {number} moment */
function timeUntil(moment) {
  const seconds = Math.ceil((moment - roomTime()) / 1000);
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  if (hours >= 48) return `${Math.floor(hours / 24)} days`;
  const [first, ...rest] = hours > 0 ? [hours, minutes, seconds % 60] : [minutes, seconds % 60];
  return [first, ...rest.map((part) => String(part).padStart(2, "0"))].join(":");
}
