// Each kind of clue as solvers know it from SudokuPad. Lengths are in cells.

import { svg, tinted } from "./dom.js";
import { outline } from "./edges.js";

/**
 * @typedef {import("./types.js").Clue} Clue
 * @typedef {[number, number]} Point
 * @typedef {{under?: SVGElement[], over?: SVGElement[]}} Drawing Under the digits, and over the grid.
 * @typedef {Clue & {points: Point[], size: number, alike: Clue[], place: number}} Laid
 * A clue with its cells' middles, all the clues of its kind, and its place among those.
 * @typedef {(clue: Laid) => Drawing} Shape
 */

/** @type {Shape} */
const plainLine = ({ points }) => ({ under: [polyline("band", points)] });

/** @type {Shape} */
const thermometer = ({ points }) => ({
  under: [polyline("tube", points), disc("solid", points[0], 0.39)],
});

/** @type {Shape} */
const circledLine = ({ points }) => ({
  under: [polyline("thread", points), ...endsOf(points).map((end) => disc("hollow", end, 0.4))],
});

/** @type {Shape} */
const indexer = ({ points }) => ({ under: washes(points) });

/** @type {Record<string, Shape>} The rules of the whole grid have none. */
export const SHAPES = {
  odd: ({ points }) => ({ under: [disc("solid", points[0], 0.38)] }),
  even: ({ points }) => ({ under: [square("solid", points[0], 0.36)] }),
  "pencil-marks": ({ points: [[x, y]], values, size }) => ({
    over: [label([x, y + 0.37], values.join(size > 9 ? " " : ""), 0.22, 0.84)],
  }),
  maximum: (clue) => fortress(clue, 0.44, 0.36),
  minimum: (clue) => fortress(clue, 0.36, 0.44),
  "killer-cage": cage,
  "short-region": ({ cells, points, size, place }) => ({
    under: [
      tinted(svg("g", { class: "hued" }, ...washes(points), border(cells, size, 0.06)), place),
    ],
  }),
  quadruple,
  clone: ({ points, place }) => {
    const half = points.length / 2;
    // Cells with one name are equal. A cell may be both an original and a copy.
    /** @type {(point: Point, i: number) => SVGElement} */
    const name = ([x, y], i) => {
      const text = `${String.fromCharCode(97 + (place % 26))}${(i % half) + 1}`;
      return label([x + (i < half ? -0.36 : 0.36), y + 0.4], text, 0.15);
    };
    return { under: washes(points), over: points.map(name) };
  },
  "column-indexer": indexer,
  "row-indexer": indexer,
  "box-indexer": indexer,
  difference: ({ points, values }) => dot("hollow", points, values[0], 1),
  ratio: ({ points, values }) => dot("black", points, values[0], 2),
  xv: ({ points, values }) => ({
    over: [
      disc("gap", middleOf(points), 0.15),
      label(middleOf(points), values[0] === 10 ? "X" : "V", 0.34),
    ],
  }),
  "little-killer": littleKiller,
  sandwich: (clue) => outside(clue, () => []),
  "x-sum": (clue) => outside(clue, (at) => [disc("hollow", at, 0.33)]),
  skyscraper: (clue) => outside(clue, (at) => [square("hollow", at, 0.3)]),
  thermometer,
  "slow-thermometer": thermometer,
  arrow,
  palindrome: plainLine,
  "between-line": circledLine,
  "lockout-line": ({ points }) => ({
    under: [polyline("band", points), ...endsOf(points).map(diamond)],
  }),
  renban: plainLine,
  nabner: plainLine,
  whisper: ({ points, values: [gap], size }) => {
    const at = middleOf(points.slice(0, 2));
    const said = [disc("solid", at, 0.2), label(at, `≥${gap}`, 0.22)];
    return { under: [polyline("band", points)], over: gap === Math.ceil(size / 2) ? [] : said };
  },
  "region-sum-line": plainLine,
  "entropic-line": plainLine,
  "modular-line": plainLine,
  "double-arrow": circledLine,
  "zipper-line": ({ points }) => {
    const middle = points.slice((points.length - 1) >> 1, (points.length >> 1) + 1);
    return { under: [polyline("band", points), disc("solid", middleOf(middle), 0.22)] };
  },
};

/** @type {Shape} */
function cage({ cells, points: [[x, y]], values, size, alike, place }) {
  const isOnAnother = alike.slice(0, place).some((it) => it.cells.some((c) => cells.includes(c)));
  const fence = border(cells, size, isOnAnother ? 0.15 : 0.09);
  if (values.length === 0) return { over: [fence] };
  const width = 0.16 * String(values[0]).length + 0.03;
  const corner = { x: x - 0.47, y: y - 0.47, width, height: 0.25 };
  const sum = label([corner.x + width / 2, y - 0.345], String(values[0]), 0.25);
  return { over: [fence, svg("rect", { class: "gap", ...corner }), sum] };
}

/** @type {Shape} */
function quadruple({ points, values }) {
  const [x, y] = middleOf(points);
  const rows = [values.slice(0, 2), values.slice(2)].filter((row) => row.length > 0);
  const texts = rows.map((row, i) =>
    label([x, y + (i - (rows.length - 1) / 2) * 0.2], row.join(" "), 0.21, 0.4),
  );
  return { over: [disc("hollow", [x, y], 0.29), ...texts] };
}

/** @type {Shape} */
function arrow({ points, values: [length] }) {
  const [bulb, shaft] = [points.slice(0, length), points.slice(length)];
  const distance = (/** @type {Point} */ [x, y]) => Math.hypot(x - shaft[0][0], y - shaft[0][1]);
  const line = [bulb.reduce((a, b) => (distance(b) < distance(a) ? b : a)), ...shaft];
  const pill = [polyline("pill-edge", [bulb[0], ...bulb]), polyline("pill", [bulb[0], ...bulb])];
  return { under: [...pointing(line, 0.24), ...pill] };
}

/** @type {Shape} */
function littleKiller({ points: [[x, y], second], values }) {
  // A diagonal of one cell cuts a corner.
  const [dx, dy] = second ? [second[0] - x, second[1] - y] : [x < 1 ? -1 : 1, y < 1 ? 1 : -1];
  /** @type {(back: number) => Point} */
  const before = (back) => [x - dx * back, y - dy * back];
  const sum = label(before(1), String(values[0]), 0.4);
  return { over: [sum, ...pointing([before(0.76), before(0.56)], 0.13)] };
}

/**
 * @param {Laid} clue
 * @param {(at: Point) => SVGElement[]} frame
 */
function outside({ points: [[x, y], [nextX, nextY]], values }, frame) {
  /** @type {Point} */
  const at = [x - (nextX - x) * 0.92, y - (nextY - y) * 0.92];
  return { over: [...frame(at), label(at, String(values[0]), 0.4, 0.56)] };
}

/**
 * A dot says its value only if that is not the usual one.
 * @param {string} style
 * @param {Point[]} points
 * @param {number} value
 * @param {number} usual
 */
function dot(style, points, value, usual) {
  const at = middleOf(points);
  if (value === usual) return { over: [disc(style, at, 0.12)] };
  return { over: [disc(style, at, 0.17), label(at, String(value), 0.24)] };
}

/**
 * A grey cell, with a chevron toward the lesser number on each side where two are compared.
 * @param {Laid} clue
 * @param {number} tip
 * @param {number} base
 */
function fortress({ cells: [cell], points: [[x, y]], size, alike }, tip, base) {
  const d = `M-.1 ${base}L0 ${tip}L.1 ${base}`;
  const downLeftUpRight = [y < size - 1 && size, x > 1 && -1, y > 1 && -size, x < size - 1 && 1];
  const chevrons = downLeftUpRight.flatMap((step, turns) => {
    const transform = `translate(${x} ${y}) rotate(${90 * turns})`;
    const isCompared = step && !alike.some((it) => it.cells[0] === cell + step);
    return isCompared ? [svg("path", { class: "fine", d, transform })] : [];
  });
  return { under: [square("wash", [x, y], 0.5), ...chevrons] };
}

/**
 * A line with a head at its end.
 * @param {Point[]} points
 * @param {number} length Of the head.
 */
function pointing(points, length) {
  const [[fromX, fromY], [x, y]] = points.slice(-2);
  const angle = Math.atan2(y - fromY, x - fromX);
  /** @type {(turn: number) => Point} */
  const barb = (turn) => [x - length * Math.cos(angle + turn), y - length * Math.sin(angle + turn)];
  return [polyline("thread", points), polyline("thread", [barb(-0.7), [x, y], barb(0.7)])];
}

/**
 * Browsers draw very small type badly, so it is drawn large and scaled down.
 * @param {Point} middle
 * @param {string} text
 * @param {number} height
 * @param {number} [room] The most that it may take across.
 */
export function label([x, y], text, height, room = Infinity) {
  const scale = Math.min(height, room / (0.6 * text.length)) / 100;
  return svg("text", { transform: `translate(${x} ${y}) scale(${scale})` }, text);
}

/** @type {(style: string, points: Point[]) => SVGElement} */
function polyline(style, points) {
  return svg("polyline", { class: style, points: points.join(" ") });
}

/** @type {(style: string, middle: Point, r: number) => SVGElement} */
function disc(style, [cx, cy], r) {
  return svg("circle", { class: style, cx, cy, r });
}

/** @type {(style: string, middle: Point, half: number) => SVGElement} */
function square(style, [x, y], half) {
  return svg("rect", { class: style, x: x - half, y: y - half, width: 2 * half, height: 2 * half });
}

/** @param {Point} middle */
function diamond([x, y]) {
  return svg("path", { class: "hollow", d: `M${x} ${y - 0.45}l.45 .45-.45 .45-.45-.45z` });
}

/** @type {(cells: number[], size: number, inset: number) => SVGElement} */
function border(cells, size, inset) {
  return svg("path", { class: "dashed", d: outline(cells, size, inset) });
}

/** @param {Point[]} points */
function washes(points) {
  return points.map((point) => square("wash", point, 0.5));
}

/** @param {Point[]} points */
function endsOf(points) {
  return [points[0], points[points.length - 1]];
}

/** @type {(points: Point[]) => Point} */
function middleOf(points) {
  const mean = (/** @type {0 | 1} */ axis) =>
    points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return [mean(0), mean(1)];
}
