// A verdict in words, with a sign so that it does not rest on colour.

import { boxed, html } from "./dom.js";

/** @type {Record<import("./types.js").Run["verdict"], string>} */
export const MARKS = {
  accepted: "✓ Accepted",
  rejected: "✕ Rejected",
  inconclusive: "? Inconclusive",
};

/**
 * Who made a run. What vouches for the name comes first, where no name can push it out of sight.
 * @param {import("./types.js").Run} run
 */
export function credit({ prover, authenticated }) {
  if (prover === null) return [html("span", { class: "quiet" }, "no name")];
  const [word, title] = authenticated
    ? ["certified", "A certificate vouches for this name."]
    : ["calls itself", "Nothing vouches for this name."];
  return [html("span", { class: "quiet", title }, `${word} `), boxed("name", prover)];
}

/** @param {import("./types.js").Run} run */
export function explain({ reason, full_grid }) {
  if (reason === undefined) {
    return full_grid
      ? "The grid is valid, but it has no empty cell, so nothing was kept secret."
      : "The prover knows a solution, and the verifier has learned no digit of it.";
  }
  return `${reason.charAt(0).toUpperCase()}${reason.slice(1)}.`;
}
