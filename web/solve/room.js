// Starts a room's page. It sends a name, and a proof: `post` is its only way to the network.

import { provenClues } from "../assets/clues.js";
import { boxed, byId, html } from "../assets/dom.js";
import { MARKS } from "../assets/verdict.js";
import {
  chosenName,
  notice,
  openDesk,
  PUZZLES,
  sentence,
  tell,
  tellTrouble,
  tickSolved,
} from "./desk.js";
import { recall, remember } from "./memory.js";
import { makeProof, randomBytes } from "./prover.js";

/** @typedef {import("./types.js").Offered} Offered */

const ROOM = location.pathname;
const PAUSES_MS = [500, 1500, 3000];
/** The nonce is stale, or the room or its proxy is busy. */
const PASSING_STATUSES = [410, 502, 503, 504];

/** Trouble that may be gone at the next try. */
class Passing extends Error {}

/** The secret that makes a name this browser's. */
async function browserKey() {
  const bytes = await randomBytes();
  if (!/^[\da-f]{64}$/.test(String(recall(`${ROOM} key`)))) {
    remember(`${ROOM} key`, [...bytes].map((it) => it.toString(16).padStart(2, "0")).join(""));
  }
  return recall(`${ROOM} key`);
}

/**
 * @param {"join" | "nonce" | "proof"} route
 * @param {string | Uint8Array} body
 */
async function post(route, body) {
  const kind = typeof body === "string" ? "json" : "octet-stream";
  const headers = {
    authorization: `Bearer ${await browserKey()}`,
    "content-type": `application/${kind}`,
  };
  // A network that has gone may never say so. This allows for 10 KB a second.
  // @ts-expect-error: older TypeScript does not know it.
  const signal = AbortSignal.timeout(Math.ceil(60_000 + body.length / 10));
  const lost = () => {
    throw new Passing(
      "The room does not answer. Your grid is kept here, and trying again is safe.",
    );
  };
  const response = await fetch(`api/${route}`, { method: "POST", headers, body, signal }).catch(
    lost,
  );
  if (response.ok) return response.status === 204 ? null : response.json().catch(lost);
  const unknown = "the room no longer answers at this link; ask its host";
  const { error = unknown } = await response.json().catch(() => ({}));
  throw PASSING_STATUSES.includes(response.status) ? new Passing(error) : new Error(error);
}

/**
 * Each try has a fresh nonce and fresh cards, so none gives away more than another.
 * @param {Offered} puzzle
 * @param {string} name
 * @param {number[]} numbers
 * @returns {Promise<import("../assets/types.js").Run>}
 */
async function play(puzzle, name, numbers) {
  for (let tries = 0; ; tries++) {
    try {
      const start = await post("nonce", JSON.stringify({ name, puzzle: puzzle.id }));
      const nonce = Uint8Array.from(start.nonce.match(/../g), (it) => Number(`0x${it}`));
      const run = { protocol: start.protocol, name, nonce };
      return await post("proof", await makeProof(puzzle, run, numbers));
    } catch (error) {
      if (!(error instanceof Passing) || tries === PAUSES_MS.length) throw error;
      await new Promise((resolve) => setTimeout(resolve, PAUSES_MS[tries]));
    }
  }
}

/** @type {import("./desk.js").Prove} */
async function proveToRoom(puzzle, name, numbers) {
  const { id, verdict, reason } = await play(puzzle, name, numbers);
  const heading = `${MARKS[verdict]}.`;
  if (verdict !== "accepted") {
    return notice(verdict, heading, sentence(reason), " Your grid is kept here.");
  }
  remember(`${ROOM} ${puzzle.id} solved`, true);
  tickSolved(puzzle);
  const cards = html("a", { href: `board#run-${id}`, target: "_blank" }, "Watch your cards");
  const words = [
    " solved ",
    boxed("title", puzzle.title),
    `, and showed no digit.${provenClues(puzzle)} `,
  ];
  return notice(verdict, heading, boxed("name", name), ...words, cards);
}

openDesk(ROOM, proveToRoom);
PUZZLES.filter((puzzle) => recall(`${ROOM} ${puzzle.id} solved`)).forEach(tickSolved);
byId("join").hidden = false;
byId("naming").addEventListener("submit", async () => {
  try {
    const name = chosenName();
    await post("join", JSON.stringify({ name }));
    tell(notice("accepted", "", "You are in the room as ", boxed("name", name), "."));
  } catch (error) {
    tellTrouble(error);
  }
});
