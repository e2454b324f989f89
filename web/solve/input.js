// The keys and buttons that write on a grid.

import { byId } from "../assets/dom.js";
import { SIDES } from "./grid.js";
import { answerIn } from "./kinds.js";
import { takePasting } from "./pasting.js";
import { takeGestures } from "./pencil/gestures.js";
import { isOn, turn } from "./toggles.js";

/** @typedef {import("./kinds.js").AnyGrid} AnyGrid */

/** A second digit within this time makes one number with the first. */
const TWO_DIGITS_MS = 1200;

/** They have their own use for keys. */
const FIELDS = "input, select, textarea, dialog";

/** @type {{digit: number, cell: number, at: number, wasStep: boolean} | null} */
let firstDigit = null;

/**
 * @param {() => AnyGrid} current
 * @param {(trouble?: unknown) => void} onChange
 */
export function takeInput(current, onChange) {
  const changed = (isDone = true) => {
    const grid = current();
    grid.show();
    if (isDone) byId("said").textContent = grid.describe(grid.selected);
    onChange();
  };
  /** @param {(grid: AnyGrid) => unknown} change */
  const edit = (change) => {
    if (current().isLocked) return;
    change(current());
    changed();
  };
  /** @type {Record<string, (grid: AnyGrid) => void>} */
  const edits = {
    erase: (grid) => grid.erase(),
    undo: (grid) => grid.sheet.undo(),
    redo: (grid) => grid.sheet.redo(),
    clear: (grid) => grid.sheet.replace(grid.sheet.blank),
  };
  for (const [id, change] of Object.entries(edits)) {
    byId(id).addEventListener("click", () => edit(change));
  }
  byId("pencil").addEventListener("click", () => toggle("pencil"));
  byId("zoom").addEventListener("click", () => toggle("zoom"));

  byId("grid").addEventListener("click", ({ target }) => {
    const cell = dataIn(target, "cell");
    if (cell) current().select(Number(cell));
  });
  // A screen reader moves the focus with no click.
  byId("grid").addEventListener("focusin", ({ target }) => {
    current().moveTo(Number(dataIn(target, "cell") ?? current().selected));
    current().show();
  });
  byId("pad").addEventListener("click", ({ target }) => {
    const [number, side] = [dataIn(target, "number"), dataIn(target, "side")];
    if (number) edit((grid) => "enter" in grid && grid.enter(Number(number), isOn("pencil")));
    if (side) edit((grid) => "extend" in grid && grid.extend(SIDES[side], isOn("pencil")));
  });
  // The focus stays in the grid, so that the arrows go on from there.
  byId("entry").addEventListener("mousedown", (event) => event.preventDefault());
  document.addEventListener("pointerdown", () => {
    firstDigit = null;
  });

  document.addEventListener("keydown", (event) => {
    if (event.target instanceof Element && event.target.closest(FIELDS)) return;
    const [grid, key] = [current(), event.key.toLowerCase()];
    const isInGrid = dataIn(event.target, "cell") !== null;
    const isCommand = event.ctrlKey || event.metaKey;
    const number = isCommand || event.altKey ? null : numberTyped(event, grid.typable[1]);
    const side = SIDES[key.replace("arrow", "")];
    if (number === null && key !== "shift") firstDigit = null;
    if (number !== null) edit(() => type(grid, number, event));
    else if (isCommand && key === "z") edit(event.shiftKey ? edits.redo : edits.undo);
    else if (isCommand && key === "y") edit(edits.redo);
    else if (isCommand || event.altKey) return;
    else if (key === "delete" || key === "backspace") edit(edits.erase);
    else if (isInGrid && "activate" in grid && [" ", "enter"].includes(key)) {
      edit(() => grid.activate(isOn("pencil") !== event.shiftKey));
    } else if (isInGrid && key === " ") toggle("pencil");
    else if (!isInGrid && event.target !== document.body) return;
    else if (side && event.shiftKey && "extend" in grid) {
      edit(() => grid.extend(side, isOn("pencil")));
    } else if (!moveBy(grid, key, side)) return;
    event.preventDefault();
  });

  const drawable = () => {
    const grid = current();
    return "startStroke" in grid && !grid.isLocked ? grid : null;
  };
  takeGestures(drawable, changed);
  takePasting(async (text) => {
    const grid = current();
    const numbers = await answerIn(text, grid.puzzle);
    if (grid !== current() || grid.isBeingProven) return;
    if (grid.isCovered) {
      grid.isCovered = false;
      grid.lay();
    }
    edit(({ sheet }) => sheet.replace(numbers));
    byId("said").textContent = "The grid is pasted.";
  }, onChange);
}

/**
 * A digit, or from 10 on a letter, starting at A.
 * @param {KeyboardEvent} event
 * @param {number} most
 */
function numberTyped({ key, code }, most) {
  const digit = /^\d$/.exec(key)?.[0] ?? /^Digit(\d)$/.exec(code)?.[1];
  const number = Number.parseInt(digit ?? (key.length === 1 ? key : ""), 36);
  return number <= most ? number : null;
}

/**
 * @param {AnyGrid} grid
 * @param {number} typedNumber
 * @param {KeyboardEvent} event
 */
function type(grid, typedNumber, { shiftKey, key, timeStamp: at }) {
  if (!("enter" in grid)) return;
  // On a French keyboard it takes Shift to type a digit at all.
  const isMark = isOn("pencil") || (shiftKey && !/^[\da-z]$/i.test(key));
  const [first, cell] = [firstDigit, grid.selected];
  firstDigit = null;
  if (first && first.cell === cell && at - first.at < TWO_DIGITS_MS && typedNumber < 10) {
    const both = first.digit * 10 + typedNumber;
    if (both >= 10 && both <= grid.greatestHere) {
      if (first.wasStep) grid.sheet.undo();
      return void grid.enter(both, isMark);
    }
  }
  if (typedNumber < grid.typable[0]) return grid.erase();
  firstDigit = { digit: typedNumber, cell, at, wasStep: grid.enter(typedNumber, isMark) };
}

/**
 * Returns whether the key is one that moves.
 * @param {AnyGrid} grid
 * @param {string} key
 * @param {import("./grid.js").Step | undefined} side
 */
function moveBy(grid, key, side) {
  const { rows, columns, selected } = grid;
  const [row, column] = [Math.floor(selected / columns), selected % columns];
  const step = side ?? { home: [0, -column], end: [0, columns - 1 - column] }[key];
  if (!step) return false;
  grid.select(((row + step[0] + rows) % rows) * columns + ((column + step[1] + columns) % columns));
  return true;
}

/** @param {"pencil" | "zoom"} id */
function toggle(id) {
  turn(id, !isOn(id));
  byId("said").textContent = `${byId(id).textContent} ${isOn(id) ? "on" : "off"}`;
}

/**
 * @param {EventTarget | null} target
 * @param {"cell" | "number" | "side"} name
 */
function dataIn(target, name) {
  const holder = target instanceof Element ? target.closest(`[data-${name}]`) : null;
  return holder?.getAttribute(`data-${name}`) ?? null;
}
