// What a Sudoku shares with the other kinds that take numbers.

import { html } from "../assets/dom.js";

/**
 * @param {number[]} typable The least and the greatest number.
 * @returns {import("./grid.js").Controls}
 */
export function controlsFor(typable) {
  return {
    input: "numbers",
    toggle: "Pencil",
    help: "Arrows move, and numbers fill. Space switches to pencil marks.",
    keys: all(typable).map((it) => html("button", { type: "button", "data-number": it }, `${it}`)),
  };
}

/**
 * Of up to nine numbers, each has its own place in the cell. More would be too small to read.
 * @param {number[]} numbers
 * @param {number[]} typable
 */
export function drawPencilMarks(numbers, typable) {
  const hasPlaces = all(typable).length <= 9;
  const places = hasPlaces ? all(typable) : numbers;
  const marks = places.map((it) => html("span", {}, numbers.includes(it) ? String(it) : ""));
  const box = html("span", { class: "marks", "aria-hidden": "true" }, ...marks);
  const across = Math.max(3, Math.ceil(Math.sqrt(places.length)));
  box.style.setProperty("--across", String(across));
  box.style.setProperty("--scale", String((hasPlaces ? 0.8 : 0.64) / across));
  return box;
}

/** @param {number[]} typable */
function all([least, most]) {
  return Array.from({ length: most - least + 1 }, (_, i) => least + i);
}
