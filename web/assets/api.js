// The daemon's routes. They are relative, so the page also works under a proxy's prefix.

/** @typedef {import("./types.js").Run} Run */

/**
 * @param {string} path
 * @param {RequestInit} [options]
 */
async function ask(path, options) {
  const response = await fetch(`api/${path}`, options).catch(() => {
    throw new Error("The verifier does not answer. Is twodecks still running?");
  });
  if (response.ok) return response.json();
  const refusal = await response.json().catch(() => ({ error: response.statusText }));
  throw new Error(refusal.error);
}

/** @returns {Promise<import("./types.js").Offer | null>} */
export const offer = () => ask("offer");

/** @type {(from: number) => Promise<{puzzles: import("./types.js").PuzzleSummary[], total: number}>} */
export const puzzles = (from) => ask(`puzzles?from=${from}`);

/** @type {(number: number) => Promise<import("./types.js").Puzzle>} */
export const puzzle = (number) => ask(`puzzles/${number}`);

/** @type {(before?: number) => Promise<{runs: Run[], more: boolean}>} */
export const runs = (before) => ask(before === undefined ? "runs" : `runs?before=${before}`);

/** @type {(id: number) => Promise<import("./types.js").Outline>} */
export const outline = (id) => ask(`runs/${id}`);

/** @type {(id: number, play: "frames" | "simulation", from: number) => Promise<{frames: import("./types.js").Frame[]}>} */
export const frames = (id, play, from) => ask(`runs/${id}/${play}?from=${from}`);

/** @type {(id: number) => string} */
export const proofAddress = (id) => `api/runs/${id}/proof`;

/** @type {(order: import("./types.js").Order) => Promise<Run>} */
export const start = (order) =>
  ask("runs", {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(order),
  });

/** A stream with a message for each new run. */
export const events = () => new EventSource("api/events");
