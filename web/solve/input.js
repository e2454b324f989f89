// The keys, touches and buttons that write on a grid.

import { byId, complain, typed } from "../assets/dom.js";
import { readPasted } from "./paste.js";

/** @typedef {import("./grid.js").Grid} Grid */

/** A second digit within this time makes one number with the first. */
const TWO_DIGITS_MS = 1200;

/** They have their own use for keys. */
const FIELDS = "input, select, textarea, dialog";

/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/** @type {{digit: number, cell: number, at: number, wasStep: boolean} | null} */
let firstDigit = null;

/**
 * @param {() => Grid} current
 * @param {(trouble?: unknown) => void} onChange
 */
export function takeInput(current, onChange) {
  /** @param {(grid: Grid) => unknown} change */
  const edit = (change) => {
    const grid = current();
    if (grid.isCovered) return;
    change(grid);
    grid.show();
    byId("said").textContent = grid.describe(grid.selected);
    onChange();
  };
  /** @type {Record<string, (grid: Grid) => void>} */
  const edits = {
    erase: (grid) => grid.sheet.erase(grid.selected),
    undo: (grid) => grid.sheet.undo(),
    redo: (grid) => grid.sheet.redo(),
    clear: (grid) => grid.sheet.replace(grid.sheet.puzzle.cells),
  };
  for (const [id, change] of Object.entries(edits)) {
    byId(id).addEventListener("click", () => edit(change));
  }
  for (const id of ["pencil", "zoom"]) byId(id).addEventListener("click", () => toggle(id));

  byId("grid").addEventListener("click", ({ target }) => {
    const cell = numberIn(target, "cell");
    if (cell !== null) current().select(cell);
  });
  // A screen reader moves the focus with no click.
  byId("grid").addEventListener("focusin", ({ target }) => {
    current().selected = numberIn(target, "cell") ?? current().selected;
    current().show();
  });
  byId("pad").addEventListener("click", ({ target }) => {
    const number = numberIn(target, "number");
    if (number !== null) edit((grid) => enter(grid, number, isOn("pencil")));
  });
  // The focus stays in the grid, so that the arrows go on from there.
  byId("entry").addEventListener("mousedown", (event) => event.preventDefault());
  document.addEventListener("pointerdown", () => {
    firstDigit = null;
  });

  document.addEventListener("keydown", (event) => {
    if (event.target instanceof Element && event.target.closest(FIELDS)) return;
    const [grid, key] = [current(), event.key.toLowerCase()];
    const isInGrid = numberIn(event.target, "cell") !== null;
    const isCommand = event.ctrlKey || event.metaKey;
    const number = isCommand || event.altKey ? null : numberTyped(event, grid.sheet.puzzle.size);
    if (number === null && key !== "shift") firstDigit = null;
    if (number !== null) edit(() => type(grid, number, event));
    else if (isCommand && key === "z") edit(event.shiftKey ? edits.redo : edits.undo);
    else if (isCommand && key === "y") edit(edits.redo);
    else if (isCommand || event.altKey) return;
    else if (key === "delete" || key === "backspace") edit(edits.erase);
    else if (key === " " && isInGrid) toggle("pencil");
    else if (!((isInGrid || event.target === document.body) && moveBy(grid, event.key))) return;
    event.preventDefault();
  });

  /** @param {string} text */
  const fillFrom = (text) => {
    const numbers = readPasted(text, current().sheet.puzzle);
    if (current().isCovered) current().uncover();
    edit(({ sheet }) => sheet.replace(numbers));
    byId("said").textContent = "The grid is pasted.";
  };
  takePasting(fillFrom, onChange);
}

/**
 * @param {(text: string) => void} fillFrom
 * @param {(trouble: unknown) => void} onTrouble
 */
function takePasting(fillFrom, onTrouble) {
  const [dialog, box] = [typed("pasting", HTMLDialogElement), typed("pasted", HTMLTextAreaElement)];
  document.addEventListener("paste", (event) => {
    if (dialog.open || event.target instanceof HTMLTextAreaElement) return;
    try {
      // Even in the name's field, since a name is shown to everyone.
      fillFrom(event.clipboardData?.getData("text") ?? "");
      event.preventDefault();
    } catch (error) {
      if (!(event.target instanceof HTMLInputElement)) onTrouble(error);
    }
  });
  byId("paste").addEventListener("click", () => {
    complain("unpasted");
    dialog.showModal();
  });
  dialog.addEventListener("close", () => {
    box.value = "";
  });
  byId("cancel").addEventListener("click", () => dialog.close());
  byId("fill").addEventListener("click", () => {
    try {
      fillFrom(box.value);
      dialog.close();
    } catch (error) {
      complain("unpasted", error);
    }
  });
}

/**
 * A digit, or from 10 on a letter, starting at A.
 * @param {KeyboardEvent} event
 * @param {number} size
 */
function numberTyped({ key, code }, size) {
  const digit = /^\d$/.exec(key)?.[0] ?? /^Digit(\d)$/.exec(code)?.[1];
  const number = Number.parseInt(digit ?? (key.length === 1 ? key : ""), 36);
  return number <= size ? number : null;
}

/**
 * @param {Grid} grid
 * @param {number} typedNumber
 * @param {KeyboardEvent} event
 */
function type(grid, typedNumber, { shiftKey, key, timeStamp: at }) {
  // On a French keyboard it takes Shift to type a digit at all.
  const isMark = isOn("pencil") || (shiftKey && !/^[\da-z]$/i.test(key));
  const [first, cell] = [firstDigit, grid.selected];
  firstDigit = null;
  if (first?.cell === cell && at - first.at < TWO_DIGITS_MS && typedNumber < 10) {
    const both = first.digit * 10 + typedNumber;
    if (both <= grid.sheet.puzzle.size) {
      if (first.wasStep) grid.sheet.undo();
      return void enter(grid, both, isMark);
    }
  }
  if (typedNumber === 0) return grid.sheet.erase(cell);
  firstDigit = { digit: typedNumber, cell, at, wasStep: enter(grid, typedNumber, isMark) };
}

/**
 * @param {Grid} grid
 * @param {number} number
 * @param {boolean} isMark
 */
function enter({ sheet, selected }, number, isMark) {
  return isMark ? sheet.toggleMark(selected, number) : sheet.write(selected, number);
}

/**
 * Returns whether the key is one that moves.
 * @param {Grid} grid
 * @param {string} key
 */
function moveBy(grid, key) {
  const { size } = grid.sheet.puzzle;
  const [row, column] = [Math.floor(grid.selected / size), grid.selected % size];
  const step = { ...ARROWS, Home: [0, -column], End: [0, size - 1 - column] }[key];
  if (step)
    grid.select(((row + step[0] + size) % size) * size + ((column + step[1] + size) % size));
  return step !== undefined;
}

/** @param {string} id */
function isOn(id) {
  return byId(id).getAttribute("aria-pressed") === "true";
}

/** @param {string} id */
function toggle(id) {
  const willBeOn = !isOn(id);
  byId(id).setAttribute("aria-pressed", String(willBeOn));
  document.body.classList.toggle(id, willBeOn);
  byId("said").textContent = `${byId(id).textContent} ${willBeOn ? "on" : "off"}`;
}

/**
 * @param {EventTarget | null} target
 * @param {"cell" | "number"} name
 */
function numberIn(target, name) {
  const holder = target instanceof Element ? target.closest(`[data-${name}]`) : null;
  return holder && Number(holder.getAttribute(`data-${name}`));
}
