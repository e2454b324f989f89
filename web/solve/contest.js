// What a contest adds to a room's page: a clock, puzzles that come with their rounds, and receipts.

import { byId, counted, html } from "../assets/dom.js";
import { fetchSoon, followRounds, showClock, stateOf } from "../assets/room-rounds.js";
import { addPuzzles, choose, chosenPuzzle, PUZZLES } from "./desk.js";

/**
 * @typedef {import("../assets/room-rounds.js").Contest} Contest
 * @typedef {{puzzle: string, run: number, receipt?: {result: {name: string}}}} OwnResult
 */

/** @type {Map<number, HTMLElement>} */
const receipts = new Map();

/** @param {() => void} onPuzzles */
export function followContest(onPuzzles) {
  document.body.classList.add("waiting");
  byId("rules").textContent = "The puzzles appear here when a round starts. Join while you wait.";
  const update = async (/** @type {Contest} */ contest) => {
    if (PUZZLES.length === 0) byId("title").textContent = contest.title;
    if (await fetchNewPuzzles(contest)) onPuzzles();
  };
  followRounds((contest) => showClock(byId("clock"), contest), update);
}

/** @param {OwnResult[]} results */
export function showReceipts(results) {
  const items = results.flatMap(({ puzzle, run, receipt }) => {
    const title = PUZZLES.find((it) => it.id === puzzle)?.title;
    if (!receipt || !title) return [];
    if (!receipts.has(run)) {
      const file = new Blob([`${JSON.stringify(receipt)}\n`], { type: "application/json" });
      const save = { href: URL.createObjectURL(file), download: `receipt-${run}.json` };
      const link = html(
        "a",
        save,
        html("bdi", {}, title),
        " by ",
        html("bdi", {}, receipt.result.name),
      );
      receipts.set(run, html("li", {}, link));
    }
    return receipts.get(run) ?? [];
  });
  byId("receipts").replaceChildren(...items);
  byId("saving").hidden = items.length === 0;
}

/**
 * Returns whether there were any.
 * @param {Contest} contest
 */
async function fetchNewPuzzles({ rounds }) {
  const listed = rounds.flatMap((round) => round.puzzles.map((it) => ({ ...it, round })));
  const missing = listed.filter(({ id }) => !PUZZLES.some((it) => it.id === id));
  if (missing.length === 0) return false;
  const fetches = missing.map(async ({ id, points, round }) => {
    const response = await fetchSoon(`api/puzzles/${id}`);
    if (!response.ok) throw new Error(response.statusText);
    const puzzle = await response.json();
    return { ...puzzle, label: `${round.title}: ${puzzle.title} (${counted(points, "point")})` };
  });
  addPuzzles(await Promise.all(fetches));
  document.body.classList.remove("waiting");
  // Nobody is taken away from a puzzle that still counts.
  const running = listed.filter(({ round }) => stateOf(round) === "running");
  if (running.length > 0 && !running.some(({ id }) => id === chosenPuzzle().id)) {
    choose(running[0].id);
  }
  return true;
}
