// What a room's page and a file's share: the puzzles, the name, and the check before any proof.

import { listClues } from "../assets/clues.js";
import { byId, byline, complain, html, typed } from "../assets/dom.js";
import { takeInput } from "./input.js";
import { answerIn, gridOf, rulesOf } from "./kinds.js";
import { recall, remember } from "./memory.js";
import { notice, sentence } from "./notices.js";
import { holdsSavedPuzzle } from "./pasting.js";
import { loadedWorker, warmUp } from "./prover.js";
import { thingsToShare } from "./sharing.js";
import { withdrawFullGrids } from "./sheet.js";

/**
 * @typedef {import("./types.js").Offered} Offered
 * @typedef {import("./kinds.js").AnyGrid} Grid
 * @typedef {{said: Node, prover?: string}} Outcome If the grid is proven, it has the name that the proof binds.
 * @typedef {(puzzle: Offered, name: string, numbers: number[], onProgress: (share: number) => void) => Promise<Outcome>} Prove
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
    if (isProving()) return;
    const grid = current();
    try {
      grid.isBeingProven = true;
      await grid.judge();
      const numbers = solutionIn(grid);
      const [{ puzzle }, typedName, name] = [grid, nameField.value, await chosenName()];
      // A button that is disabled would lose the focus.
      byId("prove").setAttribute("aria-disabled", "true");
      const bar = html("progress", { id: "progress" });
      tell(html("label", { class: "quiet" }, "Proving…", bar));
      const showShare = (/** @type {number} */ share) => bar.setAttribute("value", String(share));
      const { said, prover } = await prove(puzzle, name, numbers, showShare);
      grid.isCovered = true;
      current().lay();
      tell(said);
      if (prover) shares.set(puzzle, { typedName, things: thingsToShare(puzzle, prover, numbers) });
      showShares();
      byId("sharing").scrollIntoView({ block: "nearest" });
    } catch (error) {
      tellTrouble(error);
    }
    grid.isBeingProven = false;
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

export async function chosenName() {
  // A direction mark cannot be seen, and would hide a space from `trim`.
  const name = nameField.value.replace(/^[\s\p{Bidi_C}]+|[\s\p{Bidi_C}]+$/gu, "");
  const readings = await Promise.allSettled(PUZZLES.map((puzzle) => answerIn(name, puzzle)));
  const isGrid = holdsSavedPuzzle(name) || readings.some(({ status }) => status === "fulfilled");
  if (name !== "" && !isGrid) return name;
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
        shares.delete(grid.puzzle);
        showShares();
      }
      grid.isCovered = false;
      grid.lay();
      grid.select(grid.selected);
      review(id === "forget" ? tellProgress : tellIfBroken);
    });
  }
}

function isProving() {
  return grids.some((grid) => grid.isBeingProven);
}

function current() {
  const puzzle = chosenPuzzle();
  grids[choice.selectedIndex] ??= gridOf(puzzle, `${place} ${puzzle.id}`);
  return grids[choice.selectedIndex];
}

/** @param {(grid: Grid) => void} tellOf What to say once the broken clues are marked. */
async function review(tellOf) {
  const grid = current();
  try {
    const hasChanged = await grid.judge();
    if (grid !== current()) return;
    if (hasChanged) grid.show();
    if (!isProving() && !grid.isCovered) tellOf(grid);
  } catch (error) {
    tellTrouble(error);
  }
}

/** They show only under their own puzzle and name. */
function showShares() {
  const share = shares.get(chosenPuzzle());
  byId("sharing").replaceChildren(...(share?.typedName === nameField.value ? share.things : []));
}

/** @param {Grid} grid */
function present(grid) {
  const { puzzle } = grid;
  const { title, author } = puzzle;
  byId("title").textContent = title;
  byId("author").replaceChildren("Set", ...byline(author));
  byId("author").hidden = !author;
  document.title = `${title} · twodecks`;
  byId("rules").textContent = `${rulesOf(puzzle)} Then prove it, without showing any of it.`;
  listClues(byId("clues"), puzzle, true);
  grid.lay();
  tell();
  showShares();
  warmUp(puzzle.protocol);
}

/** @param {Grid} grid */
function tellProgress(grid) {
  if (grid.isSolved) tellQuietly(notice("accepted", "Solved.", "Now press Prove."));
  else if (grid.broken) tellIfBroken(grid);
  else byId("outcome").replaceChildren();
}

/** @param {Grid} grid */
function tellIfBroken({ broken }) {
  if (broken) tellQuietly(notice("rejected", "", broken));
}

/**
 * It does not scroll, and a screen reader does not hear the same words at each step of a drag.
 * @param {Node} said
 */
function tellQuietly(said) {
  if (byId("outcome").textContent !== said.textContent) byId("outcome").replaceChildren(said);
}

/** @param {Grid} grid */
function solutionIn(grid) {
  try {
    return grid.solution();
  } catch (error) {
    throw new Error(`${sentence(error)} Nothing has left this page.`);
  }
}
