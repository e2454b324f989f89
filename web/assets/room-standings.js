// A room's standings, as they change.

import { byId, complain } from "./dom.js";

/**
 * @typedef {object} Standings
 * @property {number} version
 * @property {boolean} closed
 * @property {string} link The players'.
 * @property {{id: string, title: string, author?: string, unproven_rules?: boolean}[]} puzzles
 * @property {{id: number, name: string}[]} players
 * @property {{player: number, puzzle: string, run: number, finished_unix_ms: number}[]} results
 */

const BETWEEN_ASKS_MS = 1000;
const REQUEST_TIMEOUT_MS = 15_000;

/**
 * Asks, and does not listen: a browser has only six connections for all its tabs of one room.
 * @param {(standings: Standings) => void} show
 */
export async function followStandings(show) {
  for (let seen = 0; ; await new Promise((resolve) => setTimeout(resolve, BETWEEN_ASKS_MS))) {
    try {
      // @ts-expect-error: older TypeScript does not know it.
      const signal = AbortSignal.timeout(REQUEST_TIMEOUT_MS);
      const response = await fetch(`api/standings?seen=${seen}`, { signal });
      if (response.status !== 204) {
        /** @type {Standings} */
        const standings = await response.json();
        keepingFocus(() => show(standings));
        seen = standings.version;
      }
      complain("offline");
    } catch {
      complain(
        "offline",
        new Error("The room does not answer. This page will catch up when it does."),
      );
    }
  }
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** @param {() => void} redraw */
function keepingFocus(redraw) {
  const id = document.activeElement?.id;
  redraw();
  if (id && document.getElementById(id)) byId(id).focus({ preventScroll: true });
}
