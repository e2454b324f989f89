// A puzzle's clues on its grid, and in words.

import { SHAPES } from "./clue-shapes.js";
import { html, svg } from "./dom.js";
import { UNPROVEN } from "./verdict.js";

/** @typedef {import("./types.js").Puzzle} Puzzle */

const OUTSIDE = ["little-killer", "sandwich", "x-sum", "skyscraper"];
/** What is wide is drawn first, so that what is narrow shows on it. */
const BROADEST = /indexer|imum|region$|clone|odd|even|thermometer/;

/**
 * Two layers, in which a cell is 1 by 1. Each clue's parts have its place among the clues.
 * @param {Puzzle} puzzle
 */
export function drawClues({ size, cells, clues = [] }) {
  const layers = { under: svg("g", { class: "clues" }), over: svg("g", { class: "clues" }) };
  clues.forEach((clue, index) => {
    /** @type {[number, number][]} */
    const points = markedCells(clue).map((cell) => [
      (cell % size) + 0.5,
      Math.floor(cell / size) + 0.5,
    ]);
    // A given has settled its pencil marks.
    if (!SHAPES[clue.kind] || (clue.kind === "pencil-marks" && cells[clue.cells[0]] > 0)) return;
    const alike = clues.filter(({ kind }) => kind === clue.kind);
    const laid = { ...clue, points, size, alike, place: alike.indexOf(clue) };
    const { under = [], over = [] } = SHAPES[clue.kind](laid);
    const group = (/** @type {SVGElement[]} */ parts) =>
      parts.length > 0 ? [svg("g", { "data-kind": clue.kind, "data-clue": index }, ...parts)] : [];
    layers.under[BROADEST.test(clue.kind) ? "prepend" : "append"](...group(under));
    layers.over[clue.kind === "killer-cage" ? "prepend" : "append"](...group(over));
  });
  return layers;
}

/**
 * An indexer's cells are its whole row or the like, of which it stands on one.
 * @param {import("./types.js").Clue} clue
 */
export function markedCells({ kind, cells, values }) {
  return kind.endsWith("indexer") ? [cells[values[0] - 1]] : cells;
}

/**
 * How many cells of room its clues need round the grid.
 * @param {Puzzle} puzzle
 */
export function marginFor({ clues = [] }) {
  return clues.some(({ kind }) => OUTSIDE.includes(kind)) ? 0.85 : 0;
}

/**
 * Fills an element with the kinds of clue that are proven, and the setter's words, which are not.
 * @param {HTMLElement} element
 * @param {Pick<Puzzle, "title" | "kinds" | "ruleset" | "unproven_rules">} puzzle
 * @param {boolean} isOpen Whether the setter's words show at once.
 */
export function listClues(element, { kinds = [], ruleset, unproven_rules }, isOpen) {
  element.replaceChildren();
  if (unproven_rules) element.append(html("div", { class: "notice inconclusive" }, UNPROVEN));
  if (kinds.length > 0) {
    const key = kinds.map(({ kind, words }) => html("li", { "data-kind": kind }, words));
    element.append(html("p", {}, "Clues that are proven:"), html("ul", {}, ...key));
  }
  if (ruleset !== undefined) {
    const note = `The setter's rules. Only the regions${kinds.length > 0 ? " and those clues" : ""} are proven.`;
    const words = html("blockquote", { dir: "auto", tabindex: 0 }, ruleset);
    element.append(html("details", isOpen ? { open: "" } : {}, html("summary", {}, note), words));
  }
  element.hidden = !element.hasChildNodes();
}

/**
 * What an accepted proof says of the rules, beyond the regions.
 * @param {Pick<Puzzle, "title" | "kinds" | "unproven_rules">} puzzle
 */
export function provenClues({ kinds = [], unproven_rules }) {
  const proven =
    kinds.length > 0 ? ` Proven too: ${kinds.map(({ words }) => words).join(", ")}.` : "";
  return unproven_rules ? `${proven} ${UNPROVEN}` : proven;
}
