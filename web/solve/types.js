// What `solving.rs` puts in the page.

/**
 * @typedef {import("../assets/types.js").Puzzle & {id: string, message: string, protocol: string, label?: string}} Offered
 * A puzzle, with its encoding for the prover in Base64. A contest gives it a label.
 */

/**
 * @typedef {object} Checked What a proof shows.
 * @property {number} place Its puzzle's place among those that were tried, or -1 if it is of none.
 * @property {string} [prover] The name that it binds, if it is accepted.
 * @property {string} [reason] Why it is rejected.
 */

/**
 * @typedef {object} BrokenClue A clue that a grid breaks.
 * @property {number} clue Its place among the clues.
 * @property {number[]} cells Those that are most to blame, if any are.
 * @property {string} words
 */

export {};
