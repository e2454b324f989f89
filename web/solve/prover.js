// The prover and the checker, which are Rust, and run in workers so that the page stays alive.

import { byId } from "../assets/dom.js";

/** @typedef {import("./types.js").Offered} Offered */

/**
 * The protocol and the boxes' side of each throwaway proof. A 4×4 compiles the code, and a 9×9 hashes
 * the generators and has the arithmetic optimised. Other protocols take too long even at 4×4.
 * @type {Record<string, [string, number][]>}
 */
const REHEARSALS = {
  fast: [
    ["fast", 2],
    ["fast", 3],
    ["fast", 3],
  ],
  piles: [
    ["piles", 2],
    ["fast", 3],
    ["fast", 3],
  ],
  short: [
    ["short", 2],
    ["short", 3],
  ],
};

export const loadedWorker = startWorker();

/**
 * It checks and shares, so that neither can hold up or break a proof for a room.
 * @type {Promise<Worker> | undefined}
 */
let secondWorker;

/** @type {Map<string, Promise<void>>} */
const warmUps = new Map();

/**
 * A browser compiles each function on first use, so throwaway proofs get that done while the
 * player solves. They are asked for one by one, so a real job waits for one at most.
 * @param {string} protocol
 */
export function warmUp(protocol) {
  const rehearse = async () => {
    const worker = await loadedWorker;
    for (const args of REHEARSALS[protocol] ?? REHEARSALS.fast)
      await askOf(worker, "warm_up", args);
  };
  // Whatever is wrong is told when it stops a real job.
  if (!warmUps.has(protocol))
    warmUps.set(
      protocol,
      rehearse().catch(() => {}),
    );
  return warmUps.get(protocol);
}

/** @returns {Promise<Uint8Array>} */
export async function randomBytes() {
  return askOf(await loadedWorker, "random", []);
}

/**
 * @param {Offered} puzzle
 * @param {{protocol: string, name: string, nonce: Uint8Array}} run
 * @param {number[]} numbers
 * @param {(share: number) => void} [onProgress] Is told how many of the moves are done, from 0 to 1.
 * @returns {Promise<Uint8Array>} A proof file.
 */
export async function makeProof(puzzle, { protocol, name, nonce }, numbers, onProgress) {
  const args = [puzzle.message, protocol, name, nonce, numbers];
  return askOf(await loadedWorker, "prove", args, onProgress);
}

/**
 * @param {Offered} puzzle
 * @param {string} name
 * @param {number[]} numbers
 * @returns {Promise<string>} A block for a message.
 */
export async function makeTextProof(puzzle, name, numbers) {
  secondWorker ??= startWorker();
  return askOf(await secondWorker, "prove_as_text", [puzzle.message, name, numbers]);
}

/**
 * @param {Offered[]} puzzles
 * @param {ArrayBuffer} file A proof file, or a message with a block in it.
 * @returns {Promise<import("./types.js").Checked>}
 */
export async function checkProof(puzzles, file) {
  secondWorker ??= startWorker();
  return askOf(await secondWorker, "check", [puzzles.map((it) => it.message), file]);
}

/**
 * @param {import("./types.js").Sudoku} puzzle
 * @param {number[]} numbers With 0 for an empty cell.
 * @returns {Promise<import("./types.js").BrokenClue[]>}
 */
export async function findBrokenClues(puzzle, numbers) {
  return puzzle.clues ? askOf(await loadedWorker, "broken_clues", [puzzle.message, numbers]) : [];
}

/**
 * @param {Offered} puzzle A pencil puzzle.
 * @param {(number | null)[]} cards
 * @returns {Promise<import("./types.js").Progress>}
 */
export async function findProgress(puzzle, cards) {
  return askOf(await loadedWorker, "progress", [puzzle.message, puzzle.protocol, cards]);
}

/**
 * @param {Offered} puzzle A pencil puzzle.
 * @param {string} text
 * @returns {Promise<(number | null)[]>} Its cards.
 */
export async function readAnswer(puzzle, text) {
  return askOf(await loadedWorker, "read", [puzzle.message, puzzle.protocol, text]);
}

async function startWorker() {
  try {
    const source = new Blob([byId("worker").textContent ?? ""], { type: "text/javascript" });
    const worker = new Worker(URL.createObjectURL(source));
    const failed = new Promise((_, reject) => worker.addEventListener("error", reject));
    await Promise.race([askOf(worker, "load", [byId("module").textContent]), failed]);
    return worker;
  } catch {
    throw new Error(
      "This browser cannot run the prover, so you could not prove a solution here. Use a newer one, with WebAssembly allowed.",
    );
  }
}

/**
 * @template T
 * @param {Worker} worker
 * @param {string} job
 * @param {unknown[]} args
 * @param {(share: number) => void} [onProgress]
 * @returns {Promise<T>}
 */
function askOf(worker, job, args, onProgress) {
  const { port1, port2 } = new MessageChannel();
  worker.postMessage({ job, args }, [port2]);
  return new Promise((resolve, reject) => {
    port1.onmessage = ({ data }) => {
      if (typeof data === "number") return onProgress?.(data);
      port1.close();
      if ("error" in data) reject(new Error(data.error));
      else resolve(data.answer);
    };
  });
}
