// What a room's page and a file's share: the puzzles, the name, and the check before any proof.

import { listClues } from "../assets/clues.js";
import { byId, byline, complain, html, typed } from "../assets/dom.js";
import { Grid } from "./grid.js";
import { takeInput } from "./input.js";
import { recall, remember } from "./memory.js";
import { notice, sentence } from "./notices.js";
import { rulesOf } from "./outline.js";
import { placeOf, readPasted } from "./paste.js";
import { loadedWorker, warmUp } from "./prover.js";
import { thingsToShare } from "./sharing.js";
import { Sheet, withdrawFullGrids } from "./sheet.js";

/**
 * @typedef {import("./types.js").Offered} Offered
 * @typedef {{said: Node, prover?: string}} Outcome If the grid is proven, it has the name that the proof binds.
 * @typedef {(puzzle: Offered, name: string, numbers: number[]) => Promise<Outcome>} Prove
 */

/** @type {Offered[]} */
export const PUZZLES = [];

const nameField = typed("name", HTMLInputElement);
const choice = typed("choice", HTMLSelectElement);

/** @type {Grid[]} */
const grids = [];
/**
 * What each proven grid has to share, and what the name's field held then.
 * @type {Map<Offered, {typedName: string, things: Node[]}>}
 */
const shares = new Map();
/** Keeps this page's progress apart from other pages'. */
let place = "";
let isProving = false;

/**
 * @param {string} ownPlace
 * @param {Prove} prove Is given only a grid that solves its puzzle.
 */
export function openDesk(ownPlace, prove) {
  place = ownPlace;
  loadedWorker.catch((error) => complain("unable", error));
  withdrawFullGrids();
  nameField.value = String(recall(`${place} name`) ?? "");
  nameField.addEventListener("input", () => setName(nameField.value));
  byId("naming").addEventListener("submit", (event) => event.preventDefault());
  addPuzzles(JSON.parse(byId("puzzles").textContent ?? ""));

  byId("prove").addEventListener("click", async () => {
    if (isProving) return;
    try {
      isProving = true;
      const grid = current();
      await grid.judge();
      const numbers = solutionIn(grid);
      const [{ puzzle }, name, typedName] = [grid.sheet, chosenName(), nameField.value];
      // A button that is disabled would lose the focus.
      byId("prove").setAttribute("aria-disabled", "true");
      const doing = puzzle.protocol === "short" ? "Proving…" : "Shuffling and turning the cards…";
      tell(html("p", { class: "quiet" }, doing));
      const { said, prover } = await prove(puzzle, name, numbers);
      grid.isCovered = true;
      current().lay();
      tell(said);
      if (prover) shares.set(puzzle, { typedName, things: thingsToShare(puzzle, prover, numbers) });
      showShares();
      byId("sharing").scrollIntoView({ block: "nearest" });
    } catch (error) {
      tellTrouble(error);
    }
    isProving = false;
    byId("prove").removeAttribute("aria-disabled");
  });
}

/** @param {Offered[]} puzzles */
export function addPuzzles(puzzles) {
  const areFirst = PUZZLES.length === 0 && puzzles.length > 0;
  for (const puzzle of puzzles) {
    PUZZLES.push(puzzle);
    choice.append(new Option(labelOf(puzzle), puzzle.id));
  }
  choice.hidden = PUZZLES.length <= 1 && !PUZZLES[0]?.label;
  byId("title").classList.toggle("unseen", !choice.hidden);
  if (areFirst) beginSolving();
}

/** @param {string} id */
export function choose(id) {
  choice.value = id;
  remember(`${place} puzzle`, id);
  present(current());
  review(tellIfBroken);
}

export function chosenPuzzle() {
  return PUZZLES[choice.selectedIndex];
}

/** @param {string} name */
export function setName(name) {
  if (nameField.value !== name) nameField.value = name;
  remember(`${place} name`, name);
  showShares();
}

export function chosenName() {
  // A direction mark cannot be seen, and would hide a space from `trim`.
  const name = nameField.value.replace(/^[\s\p{Bidi_C}]+|[\s\p{Bidi_C}]+$/gu, "");
  if (name !== "" && !PUZZLES.some((puzzle) => isGridOf(name, puzzle))) return name;
  nameField.focus();
  throw new Error(
    name ? "That is a grid, and a name is public. Type a name." : "Type your name first.",
  );
}

/** @param {Offered} puzzle */
export function tickSolved(puzzle) {
  choice.options[PUZZLES.indexOf(puzzle)].text = `✓ ${labelOf(puzzle)}`;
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

/** @param {Offered} puzzle */
export function labelOf(puzzle) {
  return puzzle.label ?? `${PUZZLES.indexOf(puzzle) + 1}. ${puzzle.title}`;
}

function beginSolving() {
  const remembered = PUZZLES.findIndex((it) => it.id === recall(`${place} puzzle`));
  choice.selectedIndex = Math.max(0, remembered);
  choice.addEventListener("change", () => choose(choice.value));
  present(current());
  review(tellIfBroken);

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
      if (id === "forget") {
        grid.sheet.forget();
        shares.delete(grid.sheet.puzzle);
        showShares();
      }
      grid.uncover();
      grid.select(grid.selected);
      review(id === "forget" ? tellProgress : tellIfBroken);
    });
  }
}

function current() {
  const puzzle = chosenPuzzle();
  grids[choice.selectedIndex] ??= new Grid(new Sheet(puzzle, `${place} ${puzzle.id}`));
  return grids[choice.selectedIndex];
}

/** @param {(grid: Grid) => void} tellOf What to say once the broken clues are marked. */
async function review(tellOf) {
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
}

/** They show only under their own puzzle and name. */
function showShares() {
  const share = shares.get(chosenPuzzle());
  byId("sharing").replaceChildren(...(share?.typedName === nameField.value ? share.things : []));
}

/** @param {Grid} grid */
function present(grid) {
  const { puzzle } = grid.sheet;
  const { title, author } = puzzle;
  byId("title").textContent = title;
  byId("author").replaceChildren("Set", ...byline(author));
  byId("author").hidden = !author;
  document.title = `${title} · twodecks`;
  byId("rules").textContent = `${rulesOf(puzzle)} Then prove it, without showing a digit.`;
  listClues(byId("clues"), puzzle, true);
  grid.lay();
  tell();
  showShares();
  warmUp(puzzle.protocol);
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
