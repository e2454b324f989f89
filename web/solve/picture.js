// A picture of a puzzle and a name. It is never given a player's grid, so it can show no answer.

import { label } from "../assets/clue-shapes.js";
import { drawClues, marginFor, provenClues } from "../assets/clues.js";
import { html, svg } from "../assets/dom.js";
import { rulesOf } from "./kinds.js";
import { drawLines } from "./sudoku/outline.js";

/** @typedef {import("./types.js").Offered} Offered */

/** Lengths are in pixels. */
const WIDTH = 1080;
const EDGE = 50;
const INNER = WIDTH - 2 * EDGE;
const GRID_TOP = 130;
const NOTE_SIZE = 26;
const NOTE_STEP = 36;

/**
 * @param {Offered} puzzle
 * @param {string} name
 */
export async function drawPicture(puzzle, name) {
  // Without the media queries, it is light on a dark page too.
  const rules = [...document.styleSheets[0].cssRules].filter((it) => it instanceof CSSStyleRule);
  const theme = /** @type {CSSStyleRule} */ (rules[0]).style;
  const style = rules.map((rule) => rule.cssText).join("");
  const grid = new Image();
  const drawing = "svg" in puzzle ? puzzle.svg : drawSudoku(puzzle, style);
  grid.src = `data:image/svg+xml,${encodeURIComponent(drawing)}`;
  await grid.decode();
  const scale = INNER / Math.max(grid.width, grid.height);
  const [width, height] = [grid.width * scale, grid.height * scale];
  const canvas = document.createElement("canvas");
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  /** @type {(font: string, colour: string) => void} */
  const use = (font, colour) => {
    pen.font = `${font} ${theme.fontFamily}`;
    pen.fillStyle = pen.strokeStyle = theme.getPropertyValue(colour);
  };

  use(`${NOTE_SIZE}px`, "--quiet");
  const notes = [
    `${rulesOf(puzzle)}${provenClues(puzzle)}`,
    "Ask for the twodecks proof. Like this picture, it shows no answer.",
  ].flatMap((words) => wrapped(pen, words));
  const nameLine = GRID_TOP + height + 60;
  const notesTop = nameLine + 70;
  canvas.width = WIDTH;
  canvas.height = notesTop + notes.length * NOTE_STEP + 20;
  pen.textBaseline = "middle";
  use("40px", "--panel");
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.drawImage(grid, (WIDTH - width) / 2, GRID_TOP, width, height);

  use("bold 48px", "--text");
  writeGiven(pen, puzzle.title, EDGE, 75);
  use("40px", "--text");
  pen.fillText("Solved by", EDGE, nameLine);
  const left = EDGE + pen.measureText("Solved by").width + 30;
  use("bold 40px", "--accent");
  // As on the page, the box keeps a name from passing for our own words.
  pen.strokeRect(left - 14, nameLine - 32, writeGiven(pen, name, left, nameLine) + 28, 64);
  use(`${NOTE_SIZE}px`, "--quiet");
  for (const [i, line] of notes.entries()) pen.fillText(line, EDGE, notesTop + i * NOTE_STEP);
  return canvas;
}

/**
 * @param {import("./types.js").Sudoku} puzzle
 * @param {string} style The page's own, which an image must carry with it.
 */
function drawSudoku(puzzle, style) {
  const { size, cells } = puzzle;
  const { under, over } = drawClues(puzzle);
  const ruled = Array.from({ length: size }, (_, i) => `M${i} 0v${size}M0 ${i}h${size}`).join("");
  const givens = cells.flatMap((given, cell) =>
    given > 0 ? label([(cell % size) + 0.5, Math.floor(cell / size) + 0.5], `${given}`, 0.58) : [],
  );
  const margin = marginFor(puzzle) + size / 200;
  const viewBox = `${-margin} ${-margin} ${size + 2 * margin} ${size + 2 * margin}`;
  const drawing = svg(
    "svg",
    { id: "picture", viewBox, width: INNER, height: INNER },
    svg("style", {}, style),
    under,
    svg("g", { class: "clues givens" }, ...givens),
    svg(
      "g",
      { id: "lines" },
      svg("path", { class: "ruled", d: ruled }),
      ...drawLines(puzzle).children,
    ),
    over,
  );
  return new XMLSerializer().serializeToString(drawing);
}

/**
 * Writes other people's text in its own direction, within one line, and returns its width.
 * @param {CanvasRenderingContext2D} pen
 * @param {string} text
 * @param {number} left
 * @param {number} middle
 */
function writeGiven(pen, text, left, middle) {
  const room = WIDTH - EDGE - left;
  const letters = [...text].slice(0, 200);
  const shown = () => (letters.join("") === text ? text : `${letters.join("")}…`);
  // It is squeezed as far as it can still be read, and then cut.
  while (pen.measureText(shown()).width > 2 * room) letters.pop();
  pen.save();
  const probe = document.body.appendChild(html("bdi", { hidden: "" }, text));
  pen.direction = getComputedStyle(probe).direction === "rtl" ? "rtl" : "ltr";
  pen.textAlign = "left";
  probe.remove();
  // Stacked accents would reach into the grid.
  pen.beginPath();
  pen.rect(0, middle - 32, WIDTH, 64);
  pen.clip();
  pen.fillText(shown(), left, middle, room);
  pen.restore();
  return Math.min(room, pen.measureText(shown()).width);
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {string} words
 */
function wrapped(pen, words) {
  const lines = [""];
  for (const word of words.split(" ")) {
    if (pen.measureText(lines[lines.length - 1] + word).width > INNER) lines.push("");
    lines[lines.length - 1] += `${word} `;
  }
  return lines;
}
