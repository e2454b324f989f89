// The second part: the visitor spoils the solution, and a real prover plays that grid.

import { faceName } from "./card.js";
import { html } from "./dom.js";
import { faceUp, naming, PLACES, PUZZLE, SIZE } from "./lesson-scene.js";

/** @typedef {import("./lesson-scene.js").Scene} Scene */

const SOLUTION = "3142241313244231";
const CELLS = [...Array(SIZE * SIZE).keys()];
/** In the order in which they are checked. */
const LINES = ["row", "column"].flatMap((kind) =>
  CELLS.slice(0, SIZE).map((line) => ({
    name: `${kind} ${line + 1}`,
    cells: CELLS.filter((cell) => (kind === "row" ? rowOf(cell) : cell % SIZE) === line),
  })),
);

/** @param {Scene} scene */
export async function beTheCheat(scene) {
  do {
    const grid = await spoil(scene);
    const { outline, frames } = await scene.run("wrong-grid", grid.join(""));
    scene.say("Your cards are dealt, and the verifier checks one line after another.");
    await scene.hurryThrough(frames.slice(1, -1));

    const last = frames[frames.length - 1];
    const [clash, turned] = [clashes(grid)[0], faceUp(last)];
    const wrong = turned.find(({ offending }) => offending);
    const due = wrong && outline.deck.find(({ cell }) => cell === clash.line.cells[wrong.column]);
    if (!wrong?.front || !due) throw new Error(outline.run.reason);
    const pair = outline.deck.filter(({ cell = -1 }) => clash.cells.includes(cell));
    scene.show(last.cards, { legend: last.phase, pileNames: PLACES, cells: clash.cells });
    scene.say(
      `Caught! Place ${wrong.column + 1} shows ${faceName(wrong.front)}, where ${faceName(due)} was due.`,
      `Your ${clash.line.name} has two ${clash.number}s, so ${pair.map(faceName).join(" and ")} lie in one pile. A pile cannot be in two places.`,
      naming("No wrong grid gets through. That is called", "soundness"),
    );
  } while (await scene.wantsMore("Next: spot the fake", "Cheat another way"));
}

/**
 * Lets the visitor change the solution, until it is wrong and they want it played.
 * @param {Scene} scene
 */
async function spoil(scene) {
  const grid = [...SOLUTION].map(Number);
  const buttons = CELLS.map(() => html("button", { type: "button" }));
  const draw = () => {
    const clashing = clashes(grid).flatMap(({ cells }) => cells);
    for (const [cell, button] of buttons.entries()) {
      const where = `Row ${rowOf(cell) + 1}, column ${(cell % SIZE) + 1}`;
      const clashes = clashing.includes(cell);
      button.textContent = String(grid[cell]);
      button.className = clashes ? "clash" : "";
      button.setAttribute("aria-label", `${where}: ${grid[cell]}${clashes ? ", clashes" : ""}`);
    }
  };
  for (const [cell, button] of buttons.entries()) {
    button.toggleAttribute("disabled", PUZZLE[cell] !== ".");
    button.addEventListener("click", () => {
      raise(grid, cell);
      draw();
    });
  }
  draw();
  scene.exhibit(
    html("div", { id: "own-grid", role: "group", "aria-label": "Your grid" }, ...buttons),
  );
  scene.say(
    "Now you are the prover, and this is the solution. Spoil it, and see if you get away with it.",
    "Press a white cell to change its number. It trades with another cell of its block, since a pile has room for only one card of each block.",
  );
  for (;;) {
    const chosen = scene.choose("Prove this grid anyway");
    buttons[0].focus({ preventScroll: true });
    await chosen;
    if (clashes(grid).length > 0) return grid;
    scene.say("That is the true solution, so it would pass. Press a white cell to spoil it first.");
  }
}

/**
 * Gives a cell the next number that its block's givens leave, in exchange for its own.
 * @param {number[]} grid
 * @param {number} cell
 */
function raise(grid, cell) {
  /** @type {(cell: number) => number} */
  const blockOf = (it) => 2 * Math.floor(rowOf(it) / 2) + Math.floor((it % SIZE) / 2);
  const free = CELLS.filter((it) => PUZZLE[it] === "." && blockOf(it) === blockOf(cell));
  free.sort((a, b) => grid[a] - grid[b]);
  const other = free[(free.indexOf(cell) + 1) % free.length];
  [grid[cell], grid[other]] = [grid[other], grid[cell]];
}

/**
 * Each cell that repeats a number of its line, with the earlier cell, as a verifier meets them.
 * @param {number[]} grid
 */
function clashes(grid) {
  return LINES.flatMap((line) =>
    line.cells.flatMap((cell) => {
      const first = line.cells.find((other) => grid[other] === grid[cell]) ?? cell;
      return first === cell ? [] : [{ line, number: grid[cell], cells: [first, cell] }];
    }),
  );
}

/** @param {number} cell */
function rowOf(cell) {
  return Math.floor(cell / SIZE);
}
