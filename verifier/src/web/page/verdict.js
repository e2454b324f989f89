// A verdict in words, with a sign so that it does not rest on colour.

/** @type {Record<import("./types.js").Run["verdict"], string>} */
export const MARKS = {
  accepted: "✓ Accepted",
  rejected: "✕ Rejected",
  inconclusive: "? Inconclusive",
};

/** @param {import("./types.js").Run} run */
export function explain({ reason }) {
  if (reason === undefined) {
    return "The prover knows a solution, and the verifier has learned no digit of it.";
  }
  return `${reason.charAt(0).toUpperCase()}${reason.slice(1)}.`;
}
