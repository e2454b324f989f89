// A verdict in words, with a sign so that it does not rest on colour.

import { boxed } from "./dom.js";

/** @type {Record<import("./types.js").Run["verdict"], string>} */
export const MARKS = {
  accepted: "✓ Accepted",
  rejected: "✕ Rejected",
  inconclusive: "? Inconclusive",
};

export const UNPROVEN = "Some rules are not proven, so a grid that passes may not be the answer.";

export const NO_CARDS = "The protocol short plays no cards, so it has no replay.";

/**
 * Who made a run, and what vouches for that name.
 * @param {import("./types.js").Run} run
 */
export function credit({ prover, authenticated }) {
  if (prover === null) return { name: "no name", standing: "" };
  return { name: boxed("name", prover), standing: authenticated ? "certified" : "unauthenticated" };
}

/** @param {import("./types.js").Run} run */
export function explain({ reason, full_grid, unproven_rules, kind }) {
  if (reason === undefined && unproven_rules && !full_grid) {
    return `The prover knows a grid that fits the regions and clues. ${UNPROVEN}`;
  }
  if (reason === undefined) {
    return full_grid
      ? "The grid is valid, but it has no empty cell, so nothing was kept secret."
      : `The prover knows a solution, and the verifier has learned ${kind ? "nothing" : "no digit"} of it.`;
  }
  return `${reason.charAt(0).toUpperCase()}${reason.slice(1)}.`;
}
