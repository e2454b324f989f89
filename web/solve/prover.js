// The prover and the checker, which are Rust, and run in a worker so that the page stays alive.

import { byId } from "../assets/dom.js";

/** @typedef {import("./types.js").Offered} Offered */

/** @type {Promise<Worker>} */
export const loadedWorker = (async () => {
  const source = new Blob([byId("worker").textContent ?? ""], { type: "text/javascript" });
  const worker = new Worker(URL.createObjectURL(source));
  const failed = new Promise((_, reject) => worker.addEventListener("error", reject));
  await Promise.race([askOf(worker, "load", [byId("module").textContent]), failed]);
  return worker;
})().catch(() => {
  throw new Error(
    "This browser cannot run the prover, so you could not prove a solution here. Use a newer one, with WebAssembly allowed.",
  );
});

/** @returns {Promise<Uint8Array>} */
export async function randomBytes() {
  return askOf(await loadedWorker, "random", []);
}

/**
 * @param {Offered} puzzle
 * @param {{protocol: string, name: string, nonce: Uint8Array}} run
 * @param {number[]} numbers
 * @returns {Promise<Uint8Array>} A proof file.
 */
export async function makeProof(puzzle, { protocol, name, nonce }, numbers) {
  return askOf(await loadedWorker, "prove", [puzzle.message, protocol, name, nonce, numbers]);
}

/**
 * @param {Offered} puzzle
 * @param {ArrayBuffer} file
 * @returns {Promise<import("./types.js").Checked>}
 */
export async function checkProof(puzzle, file) {
  return askOf(await loadedWorker, "check", [puzzle.message, file]);
}

/**
 * @param {Offered} puzzle
 * @param {number[]} numbers With 0 for an empty cell.
 * @returns {Promise<import("./types.js").BrokenClue[]>}
 */
export async function findBrokenClues(puzzle, numbers) {
  return puzzle.clues ? askOf(await loadedWorker, "broken_clues", [puzzle.message, numbers]) : [];
}

/**
 * @template T
 * @param {Worker} worker
 * @param {string} job
 * @param {unknown[]} args
 * @returns {Promise<T>}
 */
function askOf(worker, job, args) {
  const { port1, port2 } = new MessageChannel();
  worker.postMessage({ job, args }, [port2]);
  return new Promise((resolve, reject) => {
    port1.onmessage = ({ data }) => {
      port1.close();
      if ("error" in data) reject(new Error(data.error));
      else resolve(data.answer);
    };
  });
}
