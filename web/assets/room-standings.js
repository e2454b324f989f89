// A room's standings, as they change.

import { complain } from "./dom.js";
import { fetchSoon } from "./room-rounds.js";

/**
 * @typedef {object} Standings
 * @property {number} version
 * @property {boolean} closed
 * @property {string} link The players'.
 * @property {string} short_link
 * @property {{id: string, title: string, kind?: string, author?: string, unproven_rules?: boolean, round?: number, points: number, has_replay: boolean}[]} puzzles
 * @property {{id: number, name: string}[]} players
 * @property {{player: number, puzzle: string, run: number, finished_unix_ms: number}[]} results
 * @property {{place: number, player: number, name: string, points: number, last_unix_ms: number}[]} ranking
 */

const BETWEEN_ASKS_MS = 1000;

/**
 * Asks, and does not listen: a browser has only six connections for all its tabs of one room.
 * @param {(standings: Standings) => unknown} show
 */
export async function followStandings(show) {
  for (let seen = 0; ; await new Promise((resolve) => setTimeout(resolve, BETWEEN_ASKS_MS))) {
    try {
      const response = await fetchSoon(`api/standings?seen=${seen}`);
      if (response.status !== 204) {
        /** @type {Standings} */
        const standings = await response.json();
        await show(standings);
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
