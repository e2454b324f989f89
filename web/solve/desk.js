// What a room's page and a file's share: the puzzles, the name, and the check before any proof.

import { listClues } from "../assets/clues.js";
import { byId, byline, complain, html, typed } from "../assets/dom.js";
import { drawnExtraRegions, hasBlocks } from "../assets/edges.js";
import { Grid } from "./grid.js";
import { takeInput } from "./input.js";
import { recall, remember } from "./memory.js";
import { diagonalThrough } from "./outline.js";
import { placeOf, readPasted } from "./paste.js";
import { loadedWorker } from "./prover.js";
import { Sheet, withdrawFullGrids } from "./sheet.js";

/**
 * @typedef {import("./types.js").Offered} Offered
 * @typedef {"accepted" | "rejected" | "inconclusive"} Tone
 * @typedef {(puzzle: Offered, name: string, numbers: number[]) => Promise<Node>} Prove
 */

/** @type {Offered[]} */
export const PUZZLES = JSON.parse(byId("puzzles").textContent ?? "");

const nameField = typed("name", HTMLInputElement);
const choice = typed("choice", HTMLSelectElement);

/**
 * @param {string} place Keeps this page's progress apart from other pages'.
 * @param {Prove} prove Is given only a grid that solves its puzzle.
 */
export function openDesk(place, prove) {
  loadedWorker.catch((error) => complain("unable", error));
  withdrawFullGrids();
  /** @type {Grid[]} */
  const grids = [];
  const current = () => {
    const puzzle = PUZZLES[choice.selectedIndex];
    grids[choice.selectedIndex] ??= new Grid(new Sheet(puzzle, `${place} ${puzzle.id}`));
    return grids[choice.selectedIndex];
  };
  let isProving = false;
  /** @param {(grid: Grid) => void} tellOf What to say once the broken clues are marked. */
  const review = async (tellOf) => {
    const grid = current();
    try {
      await grid.judge();
    } catch (error) {
      return tellTrouble(error);
    }
    if (grid !== current()) return;
    // Its numbers are shown already, so only clues can have changed how it looks.
    if (grid.sheet.puzzle.clues) grid.show();
    if (!isProving) tellOf(grid);
  };

  choice.append(...PUZZLES.map((it, i) => new Option(`${i + 1}. ${it.title}`, it.id)));
  choice.selectedIndex = Math.max(
    0,
    PUZZLES.findIndex((it) => it.id === recall(`${place} puzzle`)),
  );
  choice.hidden = PUZZLES.length === 1;
  byId("title").classList.toggle("unseen", !choice.hidden);
  choice.addEventListener("change", () => {
    remember(`${place} puzzle`, choice.value);
    present(current());
    review(tellIfBroken);
  });
  present(current());
  review(tellIfBroken);

  nameField.value = String(recall(`${place} name`) ?? "");
  nameField.addEventListener("input", () => remember(`${place} name`, nameField.value));
  byId("naming").addEventListener("submit", (event) => event.preventDefault());
  window.addEventListener("storage", () => {
    for (const grid of Object.values(grids)) grid.sheet.catchUp();
    current().show();
    review(tellIfBroken);
  });
  takeInput(current, (trouble) => {
    if (trouble) tellTrouble(trouble);
    else review(tellProgress);
  });

  for (const id of ["uncover", "forget"]) {
    byId(id).addEventListener("click", () => {
      const grid = current();
      if (id === "forget") grid.sheet.forget();
      grid.uncover();
      grid.select(grid.selected);
      review(id === "forget" ? tellProgress : tellIfBroken);
    });
  }

  byId("prove").addEventListener("click", async () => {
    if (isProving) return;
    try {
      isProving = true;
      const grid = current();
      await grid.judge();
      const numbers = solutionIn(grid);
      const name = chosenName();
      // A button that is disabled would lose the focus.
      byId("prove").setAttribute("aria-disabled", "true");
      tell(html("p", { class: "quiet" }, "Shuffling and turning the cards…"));
      const outcome = await prove(grid.sheet.puzzle, name, numbers);
      grid.isCovered = true;
      current().lay();
      tell(outcome);
    } catch (error) {
      tellTrouble(error);
    }
    isProving = false;
    byId("prove").removeAttribute("aria-disabled");
  });
}

export function chosenName() {
  const name = nameField.value.trim();
  if (name !== "" && !PUZZLES.some((puzzle) => isGridOf(name, puzzle))) return name;
  nameField.focus();
  throw new Error(
    name ? "That is a grid, and a name is public. Type a name." : "Type your name first.",
  );
}

/** @param {Offered} puzzle */
export function tickSolved(puzzle) {
  const place = PUZZLES.indexOf(puzzle);
  choice.options[place].text = `✓ ${place + 1}. ${puzzle.title}`;
}

/**
 * @param {Tone} tone
 * @param {string} heading
 * @param {(Node | string)[]} words
 */
export function notice(tone, heading, ...words) {
  return html("p", { class: `notice ${tone}` }, heading && html("b", {}, `${heading} `), ...words);
}

/** @param {Node[]} said */
export function tell(...said) {
  byId("outcome").replaceChildren(...said);
  if (said.length > 0) byId("outcome").scrollIntoView({ block: "nearest" });
}

/** @param {unknown} error */
export function tellTrouble(error) {
  tell(notice("inconclusive", "", sentence(error)));
}

/**
 * Rust's errors start in lower case, and have no full stop.
 * @param {unknown} error
 */
export function sentence(error) {
  const words = error instanceof Error ? error.message : String(error);
  return `${words.charAt(0).toUpperCase()}${words.slice(1)}${/[.?]$/.test(words) ? "" : "."}`;
}

/** @param {Grid} grid */
function present(grid) {
  const { title, author, size, extra_regions } = grid.sheet.puzzle;
  const drawn = drawnExtraRegions(grid.sheet.puzzle);
  const lines = drawn.filter((cells) => diagonalThrough(cells, size)).length;
  const regions = ["row", "column"];
  if (hasBlocks(grid.sheet.puzzle)) regions.push("block");
  if (lines > 0) regions.push("marked diagonal");
  if (drawn.length > lines) regions.push("coloured region");
  const last = regions.pop();
  const groups = drawn.length < extra_regions.length ? ", or at the same place in two blocks" : "";
  byId("title").textContent = title;
  byId("author").replaceChildren("Set", ...byline(author));
  byId("author").hidden = !author;
  document.title = `${title} · twodecks`;
  byId("rules").textContent =
    `Fill in 1 to ${size}, with none twice in a ${regions.join(", ")} or ${last}${groups}. ` +
    "Then prove it, without showing a digit.";
  listClues(byId("clues"), grid.sheet.puzzle, true);
  grid.lay();
  tell();
}

/** @param {Grid} grid */
function tellProgress(grid) {
  const { sheet } = grid;
  const isSolved = sheet.writing.numbers.every((number, cell) => number && !sheet.clashes(cell));
  const said = isSolved ? [notice("accepted", "Solved.", "Now press Prove.")] : [];
  byId("outcome").replaceChildren(...said);
  tellIfBroken(grid);
}

/** @param {Grid} grid */
function tellIfBroken({ brokenClues: [first] }) {
  if (first)
    byId("outcome").replaceChildren(notice("rejected", "", `The ${first.words} is broken.`));
}

/**
 * Refuses a grid that is no solution, and selects the first cell that is at fault.
 * @param {Grid} grid
 */
function solutionIn(grid) {
  const { sheet } = grid;
  const [{ numbers }, { size, cells }] = [sheet.writing, sheet.puzzle];
  const clash = cells.findIndex((given, cell) => given === 0 && sheet.clashes(cell));
  const empty = numbers.filter((number) => number === 0).length;
  const [broken] = grid.brokenClues;
  if (clash < 0 && broken)
    throw new Error(`The ${broken.words} is broken. Nothing has left this page.`);
  if (clash < 0 && empty === 0) return numbers;
  grid.select(clash < 0 ? numbers.indexOf(0) : clash);
  const fault =
    clash < 0
      ? `${empty} ${empty === 1 ? "cell is" : "cells are"} still empty`
      : `The ${numbers[clash]} in ${placeOf(clash, size)} clashes with another`;
  throw new Error(`${fault}. Nothing has left this page.`);
}

/**
 * @param {string} text
 * @param {Offered} puzzle
 */
function isGridOf(text, puzzle) {
  try {
    return Boolean(readPasted(text, puzzle));
  } catch {
    return false;
  }
}
