// Starts a room's page.

import { provenClues } from "../assets/clues.js";
import { boxed, byId, html, typed } from "../assets/dom.js";
import { MARKS, NO_CARDS } from "../assets/verdict.js";
import { takeProofs } from "./checking.js";
import { followContest, showReceipts } from "./contest.js";
import { chosenName, openDesk, PUZZLES, setName, tell, tellTrouble, tickSolved } from "./desk.js";
import { recall, remember } from "./memory.js";
import { notice, sentence } from "./notices.js";
import { makeProof } from "./prover.js";
import { ask, Passing, ROOM } from "./requests.js";

/** @typedef {import("./types.js").Offered} Offered */

const PAUSES_MS = [500, 1500, 3000];
/** A proof whose verdict was lost may still be waiting for its turn, and count later. */
const LOOKS_FOR_A_RESULT_MS = [0, 5000, 30_000];

/**
 * Each try has a fresh nonce and fresh cards, so none gives away more than another.
 * @param {Offered} puzzle
 * @param {string} name
 * @param {number[]} numbers
 * @param {(share: number) => void} onProgress
 * @returns {Promise<import("../assets/types.js").Run & {prover: string}>}
 */
async function play(puzzle, name, numbers, onProgress) {
  for (let tries = 0; ; tries++) {
    try {
      const start = await ask("nonce", JSON.stringify({ name, puzzle: puzzle.id }));
      const nonce = Uint8Array.from(start.nonce.match(/../g), (it) => Number(`0x${it}`));
      const run = { protocol: start.protocol, name: start.name, nonce };
      const verdict = await ask("proof", await makeProof(puzzle, run, numbers, onProgress));
      return { ...verdict, protocol: run.protocol, prover: run.name };
    } catch (error) {
      if (!(error instanceof Passing) || tries === PAUSES_MS.length) throw error;
      await new Promise((resolve) => setTimeout(resolve, PAUSES_MS[tries]));
    }
  }
}

/** @type {import("./desk.js").Prove} */
async function proveToRoom(puzzle, name, numbers, onProgress) {
  const run = await play(puzzle, name, numbers, onProgress).catch((error) => {
    if (isContest) for (const wait of LOOKS_FOR_A_RESULT_MS) setTimeout(showOwnResults, wait);
    throw error;
  });
  const { id, verdict, reason, protocol, prover } = run;
  const heading = `${MARKS[verdict]}.`;
  if (verdict !== "accepted") {
    return { said: notice(verdict, heading, sentence(reason), " Your grid is kept here.") };
  }
  markSolved(puzzle);
  if (isContest) showOwnResults();
  const isPencil = "input" in puzzle;
  const hasCards = !isPencil || !["fast", "short"].includes(protocol);
  const watch = hasCards ? "Watch your cards" : "See what was checked";
  const link = html("a", { href: `board#run-${id}`, target: "_blank" }, watch);
  const words = [
    " solved ",
    boxed("title", puzzle.title),
    `, and showed none of the answer.${provenClues(puzzle)} `,
    protocol === "short" && !isPencil ? NO_CARDS : link,
  ];
  return { said: notice(verdict, heading, boxed("name", name), ...words), prover };
}

/** @param {Offered} puzzle */
function markSolved(puzzle) {
  remember(`${ROOM} ${puzzle.id} solved`, true);
  tickSolved(puzzle);
}

/** If the room does not answer, the page keeps what it shows. */
async function showOwnResults() {
  /** @type {{results: import("./contest.js").OwnResult[]} | null} */
  const own = await ask("results").catch(() => null);
  if (!own) return;
  PUZZLES.filter(({ id }) => own.results.some(({ puzzle }) => puzzle === id)).forEach(markSolved);
  showReceipts(own.results);
}

/** @param {() => Promise<string>} request It gives the name that is now this browser's. */
async function enter(request) {
  try {
    tell(notice("accepted", "", "You are in the room as ", boxed("name", await request()), "."));
  } catch (error) {
    tellTrouble(error);
  }
}

openDesk(ROOM, proveToRoom);
takeProofs();
const isContest = PUZZLES.length === 0;
if (isContest) followContest(showOwnResults);
PUZZLES.filter((puzzle) => recall(`${ROOM} ${puzzle.id} solved`)).forEach(tickSolved);
byId("join").hidden = false;
byId("naming").addEventListener("submit", () =>
  enter(async () => {
    const name = await chosenName();
    await ask("join", JSON.stringify({ name }));
    return name;
  }),
);
byId("moving").addEventListener("submit", (event) => {
  event.preventDefault();
  enter(async () => {
    const code = typed("move-code", HTMLInputElement).value;
    const { name } = await ask("move", JSON.stringify({ code }));
    setName(name);
    await showOwnResults();
    typed("changing", HTMLDetailsElement).open = false;
    return name;
  });
});
