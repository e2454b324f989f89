// One pointer draws on the paper, and two fingers zoom and pan it.

import { byId } from "../../assets/dom.js";
import { isOn, turn } from "../toggles.js";

/**
 * @typedef {import("./mark-grid.js").MarkGrid | import("./line-grid.js").LineGrid} Drawable
 * @typedef {{move: (point: number[]) => void, end: () => void}} Stroke
 * @typedef {(cell: number, point: number[], how: {isSecond: boolean, isTouch: boolean}) => Stroke} StartStroke
 * A point is across and down from the grid's corner, in cells.
 */

/** In cells. A quick pointer is followed in steps no longer than this, so that it skips no cell. */
const MAX_STEP = 0.2;
const MAX_CELL_PIXELS = 90;
/** A click that comes sooner than this after a pointer's event belongs to it. */
const CLICK_MS = 500;

/**
 * @param {() => Drawable | null} current The grid that can be drawn on just now.
 * @param {(isDone: boolean) => void} onChange
 */
export function takeGestures(current, onChange) {
  const paper = byId("paper");
  /** @type {Map<number, PointerEvent>} */
  const pointers = new Map();
  /** @type {{grid: Drawable, stroke: Stroke, last: number[]} | null} */
  let drawing = null;
  /** @type {(() => void) | null} */
  let pinch = null;
  let pointedAt = -Infinity;

  /** @param {boolean} counts */
  const finish = (counts) => {
    if (!drawing) return;
    const { grid, stroke } = drawing;
    drawing = null;
    if (counts) stroke.end();
    grid.sheet.endStroke(counts);
    grid.select(grid.selected, { preventScroll: true });
    onChange(true);
  };

  paper.addEventListener("pointerdown", (event) => {
    const grid = current();
    if (!grid) return;
    if (event.isPrimary) pointers.clear();
    pointers.set(event.pointerId, event);
    // What the first of two fingers drew was not meant.
    finish(pointers.size === 1);
    pinch = pointers.size === 2 ? startPinch(pointers, grid.puzzle.bounds[2]) : null;
    const point = pointOf(event, grid);
    const cell = grid.cellAt(point);
    if (pointers.size > 1 || cell === null || event.button === 1) return;
    // On a Mac, Ctrl makes a click a right one.
    const isSecond = (event.button === 2 || event.ctrlKey) !== isOn("pencil");
    const how = { isSecond, isTouch: event.pointerType !== "mouse" };
    grid.sheet.beginStroke();
    grid.moveTo(cell);
    drawing = { grid, stroke: grid.startStroke(cell, point, how), last: point };
    onChange(false);
  });

  window.addEventListener("pointermove", (event) => {
    if (!pointers.has(event.pointerId)) return;
    pointers.set(event.pointerId, event);
    if (pinch) pinch();
    // A round or a proof may end in the middle of a drag.
    if (drawing?.grid !== current()) finish(false);
    if (!drawing) return;
    const { grid, stroke, last } = drawing;
    const [point, before] = [pointOf(event, grid), grid.sheet.writing];
    const steps = Math.ceil(Math.hypot(point[0] - last[0], point[1] - last[1]) / MAX_STEP);
    for (let i = 1; i <= steps; i++) {
      stroke.move(last.map((it, axis) => it + ((point[axis] - it) * i) / steps));
    }
    drawing.last = point;
    if (grid.sheet.writing !== before) onChange(false);
  });

  /** @param {PointerEvent} event */
  const lift = (event) => {
    if (!pointers.delete(event.pointerId)) return;
    pointedAt = event.timeStamp;
    pinch = null;
    finish(event.type === "pointerup" && drawing?.grid === current());
  };
  window.addEventListener("pointerup", lift);
  window.addEventListener("pointercancel", lift);

  paper.addEventListener("contextmenu", (event) => current() && event.preventDefault());
  // A screen reader clicks with no pointer.
  paper.addEventListener("click", ({ detail, timeStamp }) => {
    const grid = current();
    if (!grid || !("activate" in grid) || detail > 0 || timeStamp - pointedAt < CLICK_MS) return;
    grid.activate(isOn("pencil"));
    onChange(true);
  });
}

/**
 * @param {PointerEvent} event
 * @param {Drawable} grid
 */
function pointOf({ clientX, clientY }, { rows, columns }) {
  const { left, top, width, height } = byId("grid").getBoundingClientRect();
  return [((clientX - left) / width) * columns, ((clientY - top) / height) * rows];
}

/**
 * Returns what keeps the same spot of the paper between two fingers as they move.
 * @param {Map<number, PointerEvent>} fingers
 * @param {number} size The paper's width in cells.
 */
function startPinch(fingers, size) {
  const [frame, paper] = [byId("frame"), byId("paper")];
  const measure = () => {
    const [a, b] = fingers.values();
    const spread = Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY) || 1;
    return { x: (a.clientX + b.clientX) / 2, y: (a.clientY + b.clientY) / 2, spread };
  };
  const [start, first] = [measure(), paper.getBoundingClientRect()];
  return () => {
    const { x, y, spread } = measure();
    const wanted = Math.min((first.width * spread) / start.spread, size * MAX_CELL_PIXELS);
    turn("zoom", true);
    paper.style.minWidth = `${wanted}px`;
    const { left, top, width } = paper.getBoundingClientRect();
    const scale = width / first.width;
    frame.scrollBy(
      left + (start.x - first.left) * scale - x,
      top + (start.y - first.top) * scale - y,
    );
    if (width > wanted + 1) turn("zoom", false);
  };
}
