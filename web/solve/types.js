// What `offered.rs` puts in the page, and what the worker answers.

/**
 * @typedef {Sudoku | Pencil} Offered
 * @typedef {import("../assets/types.js").Puzzle & Provable} Sudoku
 * @typedef {import("../assets/types.js").Board & Entry & Provable} Pencil
 *
 * @typedef {object} Provable
 * @property {string} id
 * @property {string} message The puzzle's encoding for the prover, in Base64.
 * @property {string} protocol
 * @property {string} [label] In a contest.
 *
 * @typedef {object} Entry How an answer is entered. It has a value for each card.
 * @property {"numbers" | "marks" | "lines"} input
 * @property {[number, string][]} marks Each value that is marked in a cell, and what shows it.
 * @property {boolean} is_dotted Whether lines join the cells' corners, and not their middles.
 * @property {(number | null)[]} cards That of each cell, or of each edge across and then down.
 * @property {[number, number][]} domains The least and the greatest value of each card.
 * @property {string[]} cell_words What is printed in each cell.
 * @property {string[]} margin_words What is printed before each row, and then above each column.
 */

/**
 * @typedef {object} Progress How the answer of a pencil puzzle stands.
 * @property {string} [unsolved] Why it is no solution, unless it is one.
 * @property {string} [broken] The first rule that is broken, however the rest is filled in.
 * @property {Set<number>} blamedCards
 * @property {Set<number>} brokenClues
 * @property {Set<number>} metClues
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
