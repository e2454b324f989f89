// How the page words what has happened.

import { html } from "../assets/dom.js";

/** A proof that is passed on has a nonce that its prover chose. */
export const WHO_NOT_WHEN =
  "Such a proof shows who knew an answer, and not when. The name is the prover's own word.";

/**
 * @param {"accepted" | "rejected" | "inconclusive"} tone
 * @param {string} heading
 * @param {(Node | string)[]} words
 */
export function notice(tone, heading, ...words) {
  return html("p", { class: `notice ${tone}` }, heading && html("b", {}, `${heading} `), ...words);
}

/**
 * Rust's errors start in lower case, and have no full stop.
 * @param {unknown} error
 */
export function sentence(error) {
  const words = error instanceof Error ? error.message : String(error);
  return `${words.charAt(0).toUpperCase()}${words.slice(1)}${/[.?]$/.test(words) ? "" : "."}`;
}
