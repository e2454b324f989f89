// The installed package in Node, and against the command line.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { env, execPath } from "node:process";
import { test } from "node:test";
import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import {
  InputError,
  newNonce,
  prove,
  proveText,
  RejectedError,
  readPuzzle,
  readSolution,
  verify,
} from "twodecks";

const [PUZZLE, SOLUTION] = [".23.........4..1", "1234 3412 2143 4321"];
const puzzle = readPuzzle(PUZZLE);
const solution = readSolution(puzzle, SOLUTION);
const [name, nonce] = ["équipe 7", newNonce()];
const proof = prove(puzzle, solution, { name, nonce });

/** @type {(args: string[], input?: string | Uint8Array) => string} */
const twodecks = (args, input) =>
  execFileSync(env.TWODECKS, args, { input, encoding: "utf8", stdio: "pipe" });
/** @type {(path: string) => string} */
const committed = (path) => readFileSync(`${env.CHECKOUT}/${path}`, "utf8");

test("a proof holds only for its puzzle, name and nonce", () => {
  assert.deepEqual(verify(puzzle, proof), { name });
  assert.deepEqual(verify(puzzle, proof.buffer, { name, nonce }), { name });
  assert.throws(() => verify(puzzle, proof, { name: "team 8", nonce }), RejectedError);
  assert.throws(() => verify(puzzle, proof, { name, nonce: newNonce() }), RejectedError);
  assert.throws(() => verify(readPuzzle("123.........4..1"), proof), RejectedError);
  for (const damaged of [proof.subarray(0, -1), proof.map((it, at) => it ^ +(at === 500)), ""]) {
    assert.throws(() => verify(puzzle, damaged), RejectedError);
  }
});

test("bad input is told from a rejection", () => {
  assert.throws(() => readPuzzle("no puzzle"), InputError);
  assert.throws(() => readPuzzle(SOLUTION), InputError);
  assert.throws(() => readSolution(puzzle, PUZZLE), InputError);
  assert.throws(() => prove(puzzle, solution, { name: "" }), InputError);
  assert.throws(() => verify(puzzle, proof, { name: "" }), InputError);
  assert.throws(() => prove(readPuzzle("A + A = B"), solution, { name }), InputError);
});

test("no slip in the options skips a check", () => {
  const hex = "ab".repeat(32);
  const nonces = [undefined, null, "", hex, hex.slice(32), [...nonce], nonce.slice(1), 32];
  /** @type {any[]} */
  const slips = [
    ...[undefined, null, name, nonce, [], new Map([["nonce", nonce]]), Promise.resolve({ nonce })],
    ...[...nonces, Uint16Array.from(nonce)].map((nonce) => ({ name, nonce })),
    ...[undefined, null, 7, [name], "\ud800"].map((name) => ({ name })),
    { name, nounce: nonce },
  ];
  for (const options of slips) {
    assert.throws(() => verify(puzzle, proof, options), TypeError, inspect(options));
    assert.throws(() => prove(puzzle, solution, options), TypeError, inspect(options));
    assert.throws(() => proveText(puzzle, solution, options), TypeError, inspect(options));
  }
  // @ts-expect-error: the nonce is apart.
  assert.throws(() => verify(puzzle, proof, { name }, nonce), TypeError);
  // @ts-expect-error: there is no name.
  assert.throws(() => prove(puzzle, solution, {}), /must have a name/);
});

test("the types and the code refuse the same arguments", () => {
  // @ts-expect-error: a number is no text.
  assert.throws(() => readPuzzle(1234), TypeError);
  // @ts-expect-error: an array is not bytes.
  assert.throws(() => verify(puzzle, [...proof]), TypeError);
  // @ts-expect-error: a solution is no puzzle.
  assert.throws(() => verify(solution, proof), TypeError);
  // @ts-expect-error: the solution has not been read.
  assert.throws(() => prove(puzzle, SOLUTION, { name }), TypeError);
});

test("values from a test runner's sandbox are taken", () => {
  const options = runInNewContext(`({ nonce: Uint8Array.of(${nonce}) })`);
  assert.deepEqual(verify(puzzle, proof, options), { name });
});

test("no error or log tells one solution from another", () => {
  /** @type {(text: any) => string[]} */
  const told = (text) =>
    [
      () => inspect(readSolution(puzzle, text), { showHidden: true }),
      () => prove(puzzle, readSolution(puzzle, text), { name }),
      () => prove(puzzle, text, { name }),
      () => readSolution(puzzle, text.split(" ")),
      () => readPuzzle(text),
      () => verify(puzzle, proof, { [text]: text }),
    ].map((call) => {
      try {
        return String(call());
      } catch (error) {
        return String(error);
      }
    });
  const [one, other] = [told("2143 3412 1234 4321"), told("3412 2143 1324 4231")];
  assert.deepEqual(one, other);
  assert.match(one[1], /^InputError/);
});

test("every sort of form is read", () => {
  const rows = [".23.", "....", "....", "4..1"];
  const forms = [
    Uint16Array.from(`\ufeff${PUZZLE}`, (it) => it.charCodeAt(0)).buffer,
    readFileSync("puzzle.xlsx"),
    `puzzle: "${PUZZLE}"`,
    `puzzle = "${PUZZLE}"`,
    `<puzzle>${PUZZLE}</puzzle>`,
    `pzprv3\nsudoku\n4\n${rows.map((row) => `${[...row].join(" ")}\n`).join("")}`,
  ];
  for (const form of forms) assert.deepEqual(verify(readPuzzle(form), proof), { name });
  for (const open of ["[", '{"a":', "<a>", "a: [", "a = ["]) {
    assert.throws(() => readPuzzle(open.repeat(50_000)), InputError);
  }
});

test("rules that are not proven need a puzzle with one solution", () => {
  const ruleset = "Cells a knight's move apart differ.";
  assert.ok(readPuzzle(JSON.stringify({ puzzle: ".234341221434321", ruleset })));
  const several = JSON.stringify({ puzzle: "1...............", ruleset });
  assert.throws(() => readPuzzle(several), /several grids fit/);
});

test("proofs of every kind pass both ways with the command line", () => {
  const pencil = committed("examples/puzzles/pencil.txt").trim().split("\n");
  for (const source of [PUZZLE, `${env.CHECKOUT}/examples/puzzles/killer.json`, ...pencil]) {
    const puzzle = readPuzzle(source.endsWith(".json") ? readFileSync(source) : source);
    const answer = twodecks(["solve", source]);
    const ours = prove(puzzle, readSolution(puzzle, answer), { name });
    assert.match(twodecks(["verify", source, "--name", name, "--proof", "-"], ours), /^ACCEPTED/);

    twodecks(["prove", source, "--name", name, "--solution", "-", "--out", "theirs.proof"], answer);
    assert.deepEqual(verify(puzzle, readFileSync("theirs.proof")), { name });
  }
});

test("a block of text passes both ways with the command line, inside a message", () => {
  const ours = `Solved!\n\n${proveText(puzzle, solution, { name, nonce })}\nYour turn.`;
  assert.match(twodecks(["verify", PUZZLE, "--name", name, "--proof", "-"], ours), /^ACCEPTED/);
  assert.deepEqual(verify(puzzle, ours, { name, nonce }), { name });
  assert.throws(() => verify(puzzle, ours, { nonce: newNonce() }), RejectedError);

  const output = ["--text", "--out", "theirs.txt"];
  twodecks(["prove", PUZZLE, "--name", name, "--solution", "-", ...output], SOLUTION);
  assert.deepEqual(verify(puzzle, `Me too.\n${readFileSync("theirs.txt")}`), { name });
});

test("the manual's first example runs", () => {
  const input = committed("docs/javascript.md").split(/^```(?:js)?$/m)[2];
  assert.equal(String(execFileSync(execPath, ["--input-type=module"], { input })), "team 7\n");
});

test("the package has its licences", () => {
  const files = "LICENSE-APACHE LICENSE-MIT NOTICES README.md errors.d.ts index.d.ts package.json";
  assert.equal(readdirSync("node_modules/twodecks").sort().join(" "), `${files} twodecks.js`);
  assert.match(readFileSync("node_modules/twodecks/NOTICES", "utf8"), /^calamine /m);
});
