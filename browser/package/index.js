// The bindings turn any value into some bytes, and `null` into "check nothing". So every argument
// is checked here. No message quotes an argument, since it may be a solution.

import * as wasm from "./twodecks.js";
// @ts-expect-error: esbuild gives the file's bytes.
import module from "./twodecks_bg.wasm";

export { InputError, RejectedError } from "./errors.js";

// With a top-level `await`, a worker would lose the messages that came while it waited.
wasm.initSync({ module });

/** @typedef {string | Uint8Array | ArrayBuffer} Data */

/** What `readPuzzle` returns. */
export class Puzzle {
  /** @readonly */
  [Symbol.toStringTag] = "Puzzle";
}

/** What `readSolution` returns. Logging it shows no digit. */
export class Solution {
  /** @readonly */
  [Symbol.toStringTag] = "Solution";
}

/** @type {WeakMap<Puzzle | Solution, unknown>} */
const contents = new WeakMap();

/**
 * Reads one puzzle, in any form that the command line reads.
 * @param {Data} text
 * @returns {Puzzle}
 * @throws {InputError}
 */
export function readPuzzle(text) {
  const puzzle = new Puzzle();
  contents.set(puzzle, wasm.read_puzzle(bytes(text, "the puzzle's text")));
  return puzzle;
}

/**
 * Reads one solution of a puzzle of any kind. `prove` checks it.
 * @param {Puzzle} puzzle
 * @param {Data} text
 * @returns {Solution}
 * @throws {InputError}
 */
export function readSolution(puzzle, text) {
  const solution = new Solution();
  contents.set(solution, wasm.read_solution(puzzleIn(puzzle), bytes(text, "the solution's text")));
  return solution;
}

/**
 * Draws 32 random bytes, which a verifier gives out so that no earlier proof passes.
 * @returns {Uint8Array}
 */
export function newNonce() {
  return wasm.new_nonce();
}

/**
 * Makes a proof file that shows no digit of the solution. With no nonce it draws its own.
 * @param {Puzzle} puzzle
 * @param {Solution} solution
 * @param {{ name: string, nonce?: Uint8Array }} options
 * @returns {Uint8Array}
 * @throws {InputError}
 */
export function prove(puzzle, solution, options) {
  return wasm.prove(...proving(puzzle, solution, options));
}

/**
 * Like `prove`, but makes a block of text to paste into a message, and takes longer.
 * @param {Puzzle} puzzle
 * @param {Solution} solution
 * @param {{ name: string, nonce?: Uint8Array }} options
 * @returns {string}
 * @throws {InputError}
 */
export function proveText(puzzle, solution, options) {
  return wasm.prove_text(...proving(puzzle, solution, options));
}

/**
 * Returns only for an accepted proof of this puzzle, made with any name and nonce that are given.
 * @param {Puzzle} puzzle
 * @param {Data} proof A proof file, or a whole message with a block of text in it.
 * @param {[options?: { name?: string, nonce?: Uint8Array }]} rest
 * @returns {{ name: string }} The name is the prover's own word.
 * @throws {RejectedError}
 */
export function verify(puzzle, proof, ...rest) {
  if (rest.length > 1) throw new TypeError("give the name and the nonce in one object");
  // Unlike a default value, this tells no options from a look-up that found none.
  const { name, nonce } = rest.length ? checked(rest[0]) : checked({});
  return { name: wasm.verify(puzzleIn(puzzle), bytes(proof, "the proof"), name, nonce) };
}

/** @type {(...given: [Puzzle, Solution, unknown]) => Parameters<typeof wasm.prove>} */
function proving(puzzle, solution, options) {
  const { name, nonce } = checked(options);
  if (name === undefined) throw new TypeError("the options must have a name");
  const grid = contents.get(solution);
  if (!(grid instanceof wasm.Solution)) throw new TypeError("give what readSolution returned");
  return [puzzleIn(puzzle), grid, name, nonce];
}

/** @type {(puzzle: Puzzle) => wasm.Puzzle} */
function puzzleIn(puzzle) {
  const read = contents.get(puzzle);
  if (!(read instanceof wasm.Puzzle)) throw new TypeError("give what readPuzzle returned");
  return read;
}

/** @type {(options: any) => { name?: string, nonce?: Uint8Array }} */
function checked(options) {
  const isKnown = (/** @type {string} */ key) => key === "name" || key === "nonce";
  if (typeOf(options) !== "Object" || !Object.keys(options).every(isKnown)) {
    throw new TypeError("the options must be an object with no keys but name and nonce");
  }
  const { name, nonce } = options;
  // Half of a surrogate pair would turn into U+FFFD, and so into another name.
  if ("name" in options && (typeof name !== "string" || /\p{Surrogate}/u.test(name))) {
    throw new TypeError("the name must be a well-formed string");
  }
  if ("nonce" in options && (typeOf(nonce) !== "Uint8Array" || nonce.length !== 32)) {
    throw new TypeError("the nonce must be a Uint8Array of 32 bytes");
  }
  return { name, nonce };
}

/** @type {(data: any, what: string) => Uint8Array} */
function bytes(data, what) {
  if (typeof data === "string") return new TextEncoder().encode(data);
  if (typeOf(data) === "ArrayBuffer") return new Uint8Array(data);
  if (typeOf(data) === "Uint8Array") return data;
  throw new TypeError(`${what} must be a string, a Uint8Array or an ArrayBuffer`);
}

/**
 * Unlike `instanceof`, this knows a value from another frame or from a test runner's sandbox.
 * @param {unknown} value
 */
function typeOf(value) {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}
