// assets/dom.js
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, String(value));
  }
  element.append(...children);
  return element;
}
function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}
function boxed(kind, text) {
  return html("bdi", { class: `boxed ${kind}`, title: `The ${kind} as given: ${text}` }, text);
}
function byline(author) {
  return author ? [" by ", boxed("name", author)] : [];
}
function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}
function typed(id, type2) {
  const element = document.getElementById(id);
  if (element instanceof type2) return element;
  throw new Error(`The page has no #${id}.`);
}
function byId(id) {
  return typed(id, HTMLElement);
}
function complain(id, error) {
  byId(id).hidden = error === void 0;
  byId(id).textContent = error instanceof Error ? error.message : "";
}
function tinted(element, number) {
  element.style.setProperty("--hue", String((45 + number * 137.5) % 360));
  return element;
}
function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

// assets/edges.js
var SIDES = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0]
];
function outline(cells, size, inset) {
  const has = (x, y) => x >= 0 && x < size && cells.includes(y * size + x);
  const edges = cells.flatMap((cell) => {
    const [x, y] = [cell % size, Math.floor(cell / size)];
    return SIDES.filter(([dx, dy]) => !has(x + dx, y + dy)).map(([dx, dy]) => {
      const ends = [1, -1].map((way) => {
        const [ax, ay] = [way * dy, way * dx];
        const turn = has(x + ax, y + ay) ? Number(has(x + ax + dx, y + ay + dy)) : -1;
        const [out, along] = [0.5 - inset, 0.5 + turn * inset];
        return `${x + 0.5 + dx * out + ax * along} ${y + 0.5 + dy * out + ay * along}`;
      });
      return `M${ends[0]}L${ends[1]}`;
    });
  });
  return edges.join("");
}
function hasBlocks({ size, blocks }) {
  return blocks.some((cells) => cells[size - 1] - cells[0] >= size);
}
function drawnExtraRegions({ blocks, extra_regions }) {
  const key = (cells) => String([...cells].sort((a, b) => a - b));
  const groups = new Set(blocks.map((_, place2) => key(blocks.map((block) => block[place2]))));
  const others = extra_regions.filter((cells) => !groups.has(key(cells)));
  return extra_regions.length - others.length === groups.size ? others : extra_regions;
}

// assets/clue-shapes.js
var plainLine = ({ points }) => ({ under: [polyline("band", points)] });
var thermometer = ({ points }) => ({
  under: [polyline("tube", points), disc("solid", points[0], 0.39)]
});
var circledLine = ({ points }) => ({
  under: [polyline("thread", points), ...endsOf(points).map((end) => disc("hollow", end, 0.4))]
});
var indexer = ({ points }) => ({ under: washes(points) });
var SHAPES = {
  odd: ({ points }) => ({ under: [disc("solid", points[0], 0.38)] }),
  even: ({ points }) => ({ under: [square("solid", points[0], 0.36)] }),
  "pencil-marks": ({ points: [[x, y]], values, size }) => ({
    over: [label([x, y + 0.37], values.join(size > 9 ? " " : ""), 0.22, 0.84)]
  }),
  maximum: (clue) => fortress(clue, 0.44, 0.36),
  minimum: (clue) => fortress(clue, 0.36, 0.44),
  "killer-cage": cage,
  "short-region": ({ cells, points, size, place: place2 }) => ({
    under: [
      tinted(svg("g", { class: "hued" }, ...washes(points), border(cells, size, 0.06)), place2)
    ]
  }),
  quadruple,
  clone: ({ points, place: place2 }) => {
    const half = points.length / 2;
    const name = ([x, y], i) => {
      const text = `${String.fromCharCode(97 + place2 % 26)}${i % half + 1}`;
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
      label(middleOf(points), values[0] === 10 ? "X" : "V", 0.34)
    ]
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
    under: [polyline("band", points), ...endsOf(points).map(diamond)]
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
    const middle = points.slice(points.length - 1 >> 1, (points.length >> 1) + 1);
    return { under: [polyline("band", points), disc("solid", middleOf(middle), 0.22)] };
  }
};
function cage({ cells, points: [[x, y]], values, size, alike, place: place2 }) {
  const isOnAnother = alike.slice(0, place2).some((it) => it.cells.some((c) => cells.includes(c)));
  const fence = border(cells, size, isOnAnother ? 0.15 : 0.09);
  if (values.length === 0) return { over: [fence] };
  const width = 0.16 * String(values[0]).length + 0.03;
  const corner = { x: x - 0.47, y: y - 0.47, width, height: 0.25 };
  const sum = label([corner.x + width / 2, y - 0.345], String(values[0]), 0.25);
  return { over: [fence, svg("rect", { class: "gap", ...corner }), sum] };
}
function quadruple({ points, values }) {
  const [x, y] = middleOf(points);
  const rows = [values.slice(0, 2), values.slice(2)].filter((row) => row.length > 0);
  const texts = rows.map(
    (row, i) => label([x, y + (i - (rows.length - 1) / 2) * 0.2], row.join(" "), 0.21, 0.4)
  );
  return { over: [disc("hollow", [x, y], 0.29), ...texts] };
}
function arrow({ points, values: [length] }) {
  const [bulb, shaft] = [points.slice(0, length), points.slice(length)];
  const distance = ([x, y]) => Math.hypot(x - shaft[0][0], y - shaft[0][1]);
  const line = [bulb.reduce((a, b) => distance(b) < distance(a) ? b : a), ...shaft];
  const pill = [polyline("pill-edge", [bulb[0], ...bulb]), polyline("pill", [bulb[0], ...bulb])];
  return { under: [...pointing(line, 0.24), ...pill] };
}
function littleKiller({ points: [[x, y], second], values }) {
  const [dx, dy] = second ? [second[0] - x, second[1] - y] : [x < 1 ? -1 : 1, y < 1 ? 1 : -1];
  const before = (back) => [x - dx * back, y - dy * back];
  const sum = label(before(1), String(values[0]), 0.4);
  return { over: [sum, ...pointing([before(0.76), before(0.56)], 0.13)] };
}
function outside({ points: [[x, y], [nextX, nextY]], values }, frame) {
  const at = [x - (nextX - x) * 0.92, y - (nextY - y) * 0.92];
  return { over: [...frame(at), label(at, String(values[0]), 0.4, 0.56)] };
}
function dot(style, points, value, usual) {
  const at = middleOf(points);
  if (value === usual) return { over: [disc(style, at, 0.12)] };
  return { over: [disc(style, at, 0.17), label(at, String(value), 0.24)] };
}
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
function pointing(points, length) {
  const [[fromX, fromY], [x, y]] = points.slice(-2);
  const angle = Math.atan2(y - fromY, x - fromX);
  const barb = (turn) => [x - length * Math.cos(angle + turn), y - length * Math.sin(angle + turn)];
  return [polyline("thread", points), polyline("thread", [barb(-0.7), [x, y], barb(0.7)])];
}
function label([x, y], text, height, room = Infinity) {
  const scale = Math.min(height, room / (0.6 * text.length)) / 100;
  return svg("text", { transform: `translate(${x} ${y}) scale(${scale})` }, text);
}
function polyline(style, points) {
  return svg("polyline", { class: style, points: points.join(" ") });
}
function disc(style, [cx, cy], r) {
  return svg("circle", { class: style, cx, cy, r });
}
function square(style, [x, y], half) {
  return svg("rect", { class: style, x: x - half, y: y - half, width: 2 * half, height: 2 * half });
}
function diamond([x, y]) {
  return svg("path", { class: "hollow", d: `M${x} ${y - 0.45}l.45 .45-.45 .45-.45-.45z` });
}
function border(cells, size, inset) {
  return svg("path", { class: "dashed", d: outline(cells, size, inset) });
}
function washes(points) {
  return points.map((point) => square("wash", point, 0.5));
}
function endsOf(points) {
  return [points[0], points[points.length - 1]];
}
function middleOf(points) {
  const mean = (axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return [mean(0), mean(1)];
}

// assets/verdict.js
var MARKS = {
  accepted: "✓ Accepted",
  rejected: "✕ Rejected",
  inconclusive: "? Inconclusive"
};
var UNPROVEN = "Some rules are not proven, so a grid that passes may not be the answer.";
var NO_CARDS = "The protocol short plays no cards, so it has no replay.";

// assets/clues.js
var OUTSIDE = ["little-killer", "sandwich", "x-sum", "skyscraper"];
var BROADEST = /indexer|imum|region$|clone|odd|even|thermometer/;
function drawClues({ size, cells, clues = [] }) {
  const layers = { under: svg("g", { class: "clues" }), over: svg("g", { class: "clues" }) };
  clues.forEach((clue, index) => {
    const points = markedCells(clue).map((cell) => [
      cell % size + 0.5,
      Math.floor(cell / size) + 0.5
    ]);
    if (!SHAPES[clue.kind] || clue.kind === "pencil-marks" && cells[clue.cells[0]] > 0) return;
    const alike = clues.filter(({ kind }) => kind === clue.kind);
    const laid = { ...clue, points, size, alike, place: alike.indexOf(clue) };
    const { under = [], over = [] } = SHAPES[clue.kind](laid);
    const group = (parts) => parts.length > 0 ? [svg("g", { "data-kind": clue.kind, "data-clue": index }, ...parts)] : [];
    layers.under[BROADEST.test(clue.kind) ? "prepend" : "append"](...group(under));
    layers.over[clue.kind === "killer-cage" ? "prepend" : "append"](...group(over));
  });
  return layers;
}
function markedCells({ kind, cells, values }) {
  return kind.endsWith("indexer") ? [cells[values[0] - 1]] : cells;
}
function marginFor({ clues = [] }) {
  return clues.some(({ kind }) => OUTSIDE.includes(kind)) ? 0.85 : 0;
}
function listClues(element, { kinds = [], ruleset, unproven_rules }, isOpen) {
  element.replaceChildren();
  if (unproven_rules) element.append(html("div", { class: "notice inconclusive" }, UNPROVEN));
  if (kinds.length > 0) {
    const key = kinds.map(({ kind, words }) => html("li", { "data-kind": kind }, words));
    element.append(html("p", {}, "Clues that are proven:"), html("ul", {}, ...key));
  }
  if (ruleset !== void 0) {
    const note = `The setter's rules. Only the regions${kinds.length > 0 ? " and those clues" : ""} are proven.`;
    const words = html("blockquote", { dir: "auto", tabindex: 0 }, ruleset);
    element.append(html("details", isOpen ? { open: "" } : {}, html("summary", {}, note), words));
  }
  element.hidden = !element.hasChildNodes();
}
function provenClues({ kinds = [], unproven_rules }) {
  const proven = kinds.length > 0 ? ` Proven too: ${kinds.map(({ words }) => words).join(", ")}.` : "";
  return unproven_rules ? `${proven} ${UNPROVEN}` : proven;
}

// solve/outline.js
function drawLines(puzzle) {
  const { size, blocks } = puzzle;
  const extras = drawnExtraRegions(puzzle).map(
    (cells, i) => tinted(drawExtraRegion(cells, size, i), i)
  );
  const walled = hasBlocks(puzzle) ? blocks : [blocks.flat()];
  const d = walled.map((cells) => outline(cells, size, 0)).join("");
  const attributes = { id: "lines", viewBox: `0 0 ${size} ${size}`, "aria-hidden": "true" };
  return svg("svg", attributes, ...extras, svg("path", { class: "blocks", d }));
}
function rulesOf(puzzle) {
  const { size, extra_regions } = puzzle;
  const drawn = drawnExtraRegions(puzzle);
  const lines = drawn.filter((cells) => diagonalThrough(cells, size)).length;
  const regions = ["row", "column"];
  if (hasBlocks(puzzle)) regions.push("block");
  if (lines > 0) regions.push("marked diagonal");
  if (drawn.length > lines) regions.push("coloured region");
  const last = regions.pop();
  const groups = drawn.length < extra_regions.length ? ", or at the same place in two blocks" : "";
  return `Fill in 1 to ${size}, with none twice in a ${regions.join(", ")} or ${last}${groups}.`;
}
function diagonalThrough(cells, size) {
  if (cells.length < size) return null;
  const sums = (sign) => new Set(cells.map((cell) => cell % size + sign * Math.floor(cell / size)));
  if (sums(-1).size === 1) return `M0 0L${size} ${size}`;
  return sums(1).size === 1 ? `M${size} 0L0 ${size}` : null;
}
function drawExtraRegion(cells, size, index) {
  const diagonal = diagonalThrough(cells, size);
  if (diagonal) return svg("path", { class: "diagonal", d: diagonal });
  const squares = cells.map((cell) => `M${cell % size} ${Math.floor(cell / size)}h1v1h-1z`);
  const border2 = outline(cells, size, 0.07 + 0.03 * (index % 2));
  const parts = [svg("path", { class: "tint", d: squares.join("") }), svg("path", { d: border2 })];
  return svg("g", { class: "extra" }, ...parts);
}

// solve/paste.js
var MAX_PASTED = 1e5;
var ALPHABETS = ["123456789ABCDEFGHIJKLMNOP", "ABCDEFGHIJKLMNOPQRSTUVWXY"];
var HEXADECIMAL = ["123456789ABCDEF0", "0123456789ABCDEF"];
function holdsProof(text) {
  return /BEGIN\W+TWODECKS\W+PROOF/.test(text);
}
function readPasted(text, { size, cells }) {
  if (text.length > MAX_PASTED)
    throw new Error("That is too long for a grid. Paste only the grid.");
  const plain = text.normalize("NFKC").toUpperCase().replace(/^\s*#.*/gm, "");
  const words = plain.match(/\d+|[._*]/g) ?? [];
  const digits = plain.match(/[\d._*]/g) ?? [];
  const symbols = plain.match(/[\dA-Z._*]/g) ?? [];
  const spelledIn = (alphabet) => symbols.map((it) => alphabet.indexOf(it) + 1 || (/[0._*]/.test(it) ? 0 : Infinity));
  const readings = [words, digits].map((parts) => [...parts].map((it) => Number(it) || 0));
  const alphabets = size === 16 ? [...HEXADECIMAL, ...ALPHABETS] : ALPHABETS;
  const grids2 = [...readings, ...alphabets.map(spelledIn)].map((numbers) => numbers.length === 2 * cells.length ? numbers.slice(cells.length) : numbers).filter((numbers) => numbers.length === cells.length && numbers.every((it) => it <= size));
  if (grids2.length === 0) {
    throw new Error(
      `That is not a ${size}×${size} grid. Paste ${cells.length} numbers from 1 to ${size}, row by row, with . for an empty cell.`
    );
  }
  const disagreements = grids2.map(
    (numbers) => cells.findIndex((given, cell) => given > 0 && numbers[cell] > 0 && numbers[cell] !== given)
  );
  const agreeing = grids2[disagreements.indexOf(-1)];
  if (agreeing) return agreeing;
  throw new Error(
    `That grid differs from the given in ${placeOf(disagreements[0], size)}. Is it of another puzzle?`
  );
}
function placeOf(cell, size) {
  return `row ${Math.floor(cell / size) + 1}, column ${cell % size + 1}`;
}

// solve/prover.js
var REHEARSALS = {
  fast: [
    ["fast", 2],
    ["fast", 3],
    ["fast", 3]
  ],
  piles: [
    ["piles", 2],
    ["fast", 3],
    ["fast", 3]
  ],
  short: [
    ["short", 2],
    ["short", 3]
  ]
};
var loadedWorker = startWorker();
var secondWorker;
var warmUps = /* @__PURE__ */ new Map();
function warmUp(protocol) {
  const rehearse = async () => {
    const worker = await loadedWorker;
    for (const args of REHEARSALS[protocol] ?? REHEARSALS.fast)
      await askOf(worker, "warm_up", args);
  };
  if (!warmUps.has(protocol))
    warmUps.set(
      protocol,
      rehearse().catch(() => {
      })
    );
  return warmUps.get(protocol);
}
async function randomBytes() {
  return askOf(await loadedWorker, "random", []);
}
async function makeProof(puzzle, { protocol, name, nonce }, numbers) {
  return askOf(await loadedWorker, "prove", [puzzle.message, protocol, name, nonce, numbers]);
}
async function makeTextProof(puzzle, name, numbers) {
  secondWorker ??= startWorker();
  return askOf(await secondWorker, "prove_as_text", [puzzle.message, name, numbers]);
}
async function checkProof(puzzles, file) {
  secondWorker ??= startWorker();
  return askOf(await secondWorker, "check", [puzzles.map((it) => it.message), file]);
}
async function findBrokenClues(puzzle, numbers) {
  return puzzle.clues ? askOf(await loadedWorker, "broken_clues", [puzzle.message, numbers]) : [];
}
async function startWorker() {
  try {
    const source = new Blob([byId("worker").textContent ?? ""], { type: "text/javascript" });
    const worker = new Worker(URL.createObjectURL(source));
    const failed = new Promise((_, reject) => worker.addEventListener("error", reject));
    await Promise.race([askOf(worker, "load", [byId("module").textContent]), failed]);
    return worker;
  } catch {
    throw new Error(
      "This browser cannot run the prover, so you could not prove a solution here. Use a newer one, with WebAssembly allowed."
    );
  }
}
function askOf(worker, job, args) {
  const { port1, port2 } = new MessageChannel();
  worker.postMessage({ job, args }, [port2]);
  return new Promise((resolve, reject) => {
    port1.onmessage = ({ data }) => {
      port1.close();
      if ("error" in data) reject(new Error(data.error));
      else resolve(data.answer);
    };
  });
}

// solve/grid.js
var MAX_SIZE_UNZOOMED = 10;
var Grid = class {
  /** @type {import("./types.js").BrokenClue[]} */
  brokenClues = [];
  /** @param {Sheet} sheet */
  constructor(sheet) {
    this.sheet = sheet;
    this.isCovered = sheet.isFull;
    this.selected = sheet.puzzle.cells.indexOf(0);
    this.cells = sheet.puzzle.cells.map(
      (given, cell) => html("div", { role: "gridcell", "data-cell": cell, "aria-readonly": String(given > 0) })
    );
  }
  /** Takes the place of whichever grid was on the page. */
  lay() {
    const { puzzle } = this.sheet;
    const { size } = puzzle;
    const line = [...Array(size).keys()];
    const rows = line.map(
      (row) => html("div", { role: "row" }, ...this.cells.slice(row * size, (row + 1) * size))
    );
    byId("grid").replaceChildren(...this.isCovered ? [] : rows);
    byId("paper").hidden = this.isCovered;
    byId("cover").hidden = !this.isCovered;
    byId("entry").toggleAttribute("inert", this.isCovered);
    byId("said").textContent = "";
    const { under, over } = drawClues(puzzle);
    const layer = (clues) => svg("svg", { viewBox: `0 0 ${size} ${size}`, "aria-hidden": "true" }, clues);
    for (const old of byId("paper").querySelectorAll("svg")) old.remove();
    byId("paper").prepend(layer(under));
    byId("paper").append(drawLines(puzzle), layer(over));
    byId("paper").classList.toggle("clued", puzzle.clues !== void 0);
    byId("pad").replaceChildren(
      ...line.map((i) => html("button", { type: "button", "data-number": i + 1 }, String(i + 1)))
    );
    const { style } = document.body;
    style.setProperty("--size", String(size));
    style.setProperty("--margin", String(marginFor(puzzle)));
    style.setProperty("--keys-across-if-wide", String(Math.ceil(Math.sqrt(size))));
    style.setProperty("--keys-across", String(Math.ceil(size / Math.ceil(size / 9))));
    byId("zoom").hidden = size <= MAX_SIZE_UNZOOMED;
    this.show();
  }
  uncover() {
    this.isCovered = false;
    this.lay();
  }
  show() {
    const { sheet, selected } = this;
    const { numbers } = sheet.writing;
    this.cells.forEach((element, cell) => {
      const label2 = this.describe(cell);
      if (element.getAttribute("aria-label") !== label2) {
        element.setAttribute("aria-label", label2);
        element.setAttribute("aria-invalid", String(sheet.clashes(cell) || this.#breaks(cell)));
        element.replaceChildren(numbers[cell] > 0 ? String(numbers[cell]) : this.#marksIn(cell));
      }
      element.tabIndex = cell === selected ? 0 : -1;
      element.setAttribute("aria-selected", String(cell === selected));
      element.classList.toggle("peer", sheet.peers[selected].has(cell));
      element.classList.toggle("same", numbers[cell] > 0 && numbers[cell] === numbers[selected]);
    });
    const broken = this.brokenClues.map(({ clue }) => String(clue));
    for (const drawn of document.querySelectorAll("[data-clue]")) {
      drawn.classList.toggle("broken", broken.includes(drawn.getAttribute("data-clue") ?? ""));
    }
    [...byId("pad").children].forEach((key, i) => {
      const count = numbers.filter((number) => number === i + 1).length;
      key.classList.toggle("spent", count >= sheet.puzzle.size);
    });
    typed("undo", HTMLButtonElement).disabled = !sheet.canUndo;
    typed("redo", HTMLButtonElement).disabled = !sheet.canRedo;
  }
  /** Finds the clues that the numbers break. Answers come in order, so the last one stands. */
  async judge() {
    this.brokenClues = await findBrokenClues(this.sheet.puzzle, this.sheet.writing.numbers);
  }
  /** @param {number} cell */
  select(cell) {
    this.selected = cell;
    this.show();
    this.cells[cell].focus();
  }
  /** @param {number} cell */
  describe(cell) {
    const { sheet } = this;
    const { size, cells, blocks, extra_regions, clues = [] } = sheet.puzzle;
    const [number, marks] = [sheet.writing.numbers[cell], sheet.marksOf(cell)];
    const words = [
      number || "empty",
      cells[cell] > 0 && "given",
      sheet.clashes(cell) && "clashes",
      this.#breaks(cell) && "breaks a clue",
      number === 0 && marks.length > 0 && `pencil marks ${marks.join(" ")}`,
      placeOf(cell, size),
      `block ${blocks.findIndex((block) => block.includes(cell)) + 1}`,
      ...extra_regions.map((region, i) => region.includes(cell) && `extra region ${i + 1}`),
      ...clues.map((clue) => markedCells(clue).includes(cell) && clue.words)
    ];
    return words.filter(Boolean).join(", ");
  }
  /** @param {number} cell */
  #breaks(cell) {
    return this.brokenClues.some(({ cells }) => cells.includes(cell));
  }
  /**
   * Up to 9×9 each mark has its own place in the cell. More places would be too small to read.
   * @param {number} cell
   */
  #marksIn(cell) {
    const [{ size }, numbers] = [this.sheet.puzzle, this.sheet.marksOf(cell)];
    const places = size <= 9 ? Array.from({ length: size }, (_, i) => i + 1) : numbers;
    const marks = places.map((it) => html("span", {}, numbers.includes(it) ? String(it) : ""));
    const box2 = html("span", { class: "marks", "aria-hidden": "true" }, ...marks);
    const across = Math.max(3, Math.ceil(Math.sqrt(places.length)));
    box2.style.setProperty("--across", String(across));
    box2.style.setProperty("--scale", String((size <= 9 ? 0.8 : 0.64) / across));
    return box2;
  }
};

// solve/input.js
var TWO_DIGITS_MS = 1200;
var FIELDS = "input, select, textarea, dialog";
var ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
var firstDigit = null;
function takeInput(current2, onChange) {
  const edit = (change) => {
    const grid = current2();
    if (grid.isCovered) return;
    change(grid);
    grid.show();
    byId("said").textContent = grid.describe(grid.selected);
    onChange();
  };
  const edits = {
    erase: (grid) => grid.sheet.erase(grid.selected),
    undo: (grid) => grid.sheet.undo(),
    redo: (grid) => grid.sheet.redo(),
    clear: (grid) => grid.sheet.replace(grid.sheet.puzzle.cells)
  };
  for (const [id, change] of Object.entries(edits)) {
    byId(id).addEventListener("click", () => edit(change));
  }
  for (const id of ["pencil", "zoom"]) byId(id).addEventListener("click", () => toggle(id));
  byId("grid").addEventListener("click", ({ target }) => {
    const cell = numberIn(target, "cell");
    if (cell !== null) current2().select(cell);
  });
  byId("grid").addEventListener("focusin", ({ target }) => {
    current2().selected = numberIn(target, "cell") ?? current2().selected;
    current2().show();
  });
  byId("pad").addEventListener("click", ({ target }) => {
    const number = numberIn(target, "number");
    if (number !== null) edit((grid) => enter(grid, number, isOn("pencil")));
  });
  byId("entry").addEventListener("mousedown", (event) => event.preventDefault());
  document.addEventListener("pointerdown", () => {
    firstDigit = null;
  });
  document.addEventListener("keydown", (event) => {
    if (event.target instanceof Element && event.target.closest(FIELDS)) return;
    const [grid, key] = [current2(), event.key.toLowerCase()];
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
  const fillFrom = (text) => {
    const numbers = readPasted(text, current2().sheet.puzzle);
    if (current2().isCovered) current2().uncover();
    edit(({ sheet }) => sheet.replace(numbers));
    byId("said").textContent = "The grid is pasted.";
  };
  takePasting(fillFrom, onChange);
}
function takePasting(fillFrom, onTrouble) {
  const [dialog, box2] = [typed("pasting", HTMLDialogElement), typed("pasted", HTMLTextAreaElement)];
  document.addEventListener("paste", (event) => {
    if (dialog.open || event.target instanceof HTMLTextAreaElement) return;
    try {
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
    box2.value = "";
  });
  byId("cancel").addEventListener("click", () => dialog.close());
  byId("fill").addEventListener("click", () => {
    try {
      fillFrom(box2.value);
      dialog.close();
    } catch (error) {
      complain("unpasted", error);
    }
  });
}
function numberTyped({ key, code }, size) {
  const digit = /^\d$/.exec(key)?.[0] ?? /^Digit(\d)$/.exec(code)?.[1];
  const number = Number.parseInt(digit ?? (key.length === 1 ? key : ""), 36);
  return number <= size ? number : null;
}
function type(grid, typedNumber, { shiftKey, key, timeStamp: at }) {
  const isMark = isOn("pencil") || shiftKey && !/^[\da-z]$/i.test(key);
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
function enter({ sheet, selected }, number, isMark) {
  return isMark ? sheet.toggleMark(selected, number) : sheet.write(selected, number);
}
function moveBy(grid, key) {
  const { size } = grid.sheet.puzzle;
  const [row, column] = [Math.floor(grid.selected / size), grid.selected % size];
  const step = { ...ARROWS, Home: [0, -column], End: [0, size - 1 - column] }[key];
  if (step)
    grid.select((row + step[0] + size) % size * size + (column + step[1] + size) % size);
  return step !== void 0;
}
function isOn(id) {
  return byId(id).getAttribute("aria-pressed") === "true";
}
function toggle(id) {
  const willBeOn = !isOn(id);
  byId(id).setAttribute("aria-pressed", String(willBeOn));
  document.body.classList.toggle(id, willBeOn);
  byId("said").textContent = `${byId(id).textContent} ${willBeOn ? "on" : "off"}`;
}
function numberIn(target, name) {
  const holder = target instanceof Element ? target.closest(`[data-${name}]`) : null;
  return holder && Number(holder.getAttribute(`data-${name}`));
}

// solve/memory.js
var PREFIX = "twodecks ";
var IDENTITY = / (key|name)$/;
var unstored = new Map(Object.entries(history.state ?? {}));
function recall(key) {
  try {
    const kept = () => sessionStorage.getItem(PREFIX + key) ?? localStorage.getItem(PREFIX + key);
    return unstored.get(key) ?? JSON.parse(kept() ?? "null");
  } catch {
    return null;
  }
}
function remember(key, value, isSecret = false) {
  try {
    const wasSecret = sessionStorage.getItem(PREFIX + key) !== null;
    if (isSecret && !wasSecret) localStorage.removeItem(PREFIX + key);
    (isSecret || wasSecret ? sessionStorage : localStorage).setItem(
      PREFIX + key,
      JSON.stringify(value)
    );
    unstored.delete(key);
  } catch {
    unstored.set(key, value);
  }
  if (IDENTITY.test(key) && (unstored.has(key) || history.state)) keepIdentityInTab();
  byId("forgetful").hidden = unstored.size === 0;
}
function lastingKeys() {
  try {
    const own = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return own.map((key) => key.slice(PREFIX.length));
  } catch {
    return [];
  }
}
function keepIdentityInTab() {
  try {
    history.replaceState(Object.fromEntries([...unstored].filter(([it]) => IDENTITY.test(it))), "");
  } catch {
  }
}

// solve/notices.js
var WHO_NOT_WHEN = "Such a proof shows who knew an answer, and not when. The name is the prover's own word.";
function notice(tone, heading, ...words) {
  return html("p", { class: `notice ${tone}` }, heading && html("b", {}, `${heading} `), ...words);
}
function sentence(error) {
  const words = error instanceof Error ? error.message : String(error);
  return `${words.charAt(0).toUpperCase()}${words.slice(1)}${/[.?]$/.test(words) ? "" : "."}`;
}

// solve/picture.js
var WIDTH = 1080;
var EDGE = 50;
var INNER = WIDTH - 2 * EDGE;
var GRID_TOP = 130;
var NOTE_SIZE = 26;
var NOTE_STEP = 36;
async function drawPicture(puzzle, name) {
  const rules = [...document.styleSheets[0].cssRules].filter((it) => it instanceof CSSStyleRule);
  const theme = (
    /** @type {CSSStyleRule} */
    rules[0].style
  );
  const grid = await drawGrid(puzzle, rules.map((rule) => rule.cssText).join(""));
  const canvas = document.createElement("canvas");
  const pen = (
    /** @type {CanvasRenderingContext2D} */
    canvas.getContext("2d")
  );
  const use = (font, colour) => {
    pen.font = `${font} ${theme.fontFamily}`;
    pen.fillStyle = pen.strokeStyle = theme.getPropertyValue(colour);
  };
  use(`${NOTE_SIZE}px`, "--quiet");
  const notes = [
    `${rulesOf(puzzle)}${provenClues(puzzle)}`,
    "Ask for the twodecks proof. Like this picture, it shows no answer."
  ].flatMap((words) => wrapped(pen, words));
  const nameLine = GRID_TOP + INNER + 60;
  const notesTop = nameLine + 70;
  canvas.width = WIDTH;
  canvas.height = notesTop + notes.length * NOTE_STEP + 20;
  pen.textBaseline = "middle";
  use("40px", "--panel");
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.drawImage(grid, EDGE, GRID_TOP, INNER, INNER);
  use("bold 48px", "--text");
  writeGiven(pen, puzzle.title, EDGE, 75);
  use("40px", "--text");
  pen.fillText("Solved by", EDGE, nameLine);
  const left = EDGE + pen.measureText("Solved by").width + 30;
  use("bold 40px", "--accent");
  pen.strokeRect(left - 14, nameLine - 32, writeGiven(pen, name, left, nameLine) + 28, 64);
  use(`${NOTE_SIZE}px`, "--quiet");
  for (const [i, line] of notes.entries()) pen.fillText(line, EDGE, notesTop + i * NOTE_STEP);
  return canvas;
}
async function drawGrid(puzzle, style) {
  const { size, cells } = puzzle;
  const { under, over } = drawClues(puzzle);
  const ruled = Array.from({ length: size }, (_, i) => `M${i} 0v${size}M0 ${i}h${size}`).join("");
  const givens = cells.flatMap(
    (given, cell) => given > 0 ? label([cell % size + 0.5, Math.floor(cell / size) + 0.5], `${given}`, 0.58) : []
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
      ...drawLines(puzzle).children
    ),
    over
  );
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(drawing))}`;
  await image.decode();
  return image;
}
function writeGiven(pen, text, left, middle) {
  const room = WIDTH - EDGE - left;
  const letters = [...text].slice(0, 200);
  const shown = () => letters.join("") === text ? text : `${letters.join("")}…`;
  while (pen.measureText(shown()).width > 2 * room) letters.pop();
  pen.save();
  const probe = document.body.appendChild(html("bdi", { hidden: "" }, text));
  pen.direction = getComputedStyle(probe).direction === "rtl" ? "rtl" : "ltr";
  pen.textAlign = "left";
  probe.remove();
  pen.beginPath();
  pen.rect(0, middle - 32, WIDTH, 64);
  pen.clip();
  pen.fillText(shown(), left, middle, room);
  pen.restore();
  return Math.min(room, pen.measureText(shown()).width);
}
function wrapped(pen, words) {
  const lines = [""];
  for (const word of words.split(" ")) {
    if (pen.measureText(lines[lines.length - 1] + word).width > INNER) lines.push("");
    lines[lines.length - 1] += `${word} `;
  }
  return lines;
}

// solve/sharing.js
function thingsToShare(puzzle, name, numbers) {
  const parts = [
    makeTextProof(puzzle, name, numbers).then(offerText),
    drawPicture(puzzle, name).then((canvas) => offerPicture(canvas, name))
  ].map((part) => part.catch((error) => [notice("inconclusive", "", sentence(error))]));
  const holder = html("div", {}, html("p", { class: "quiet" }, "One moment…"));
  Promise.all(parts).then((made) => holder.replaceChildren(...made.flat()));
  return [html("h2", {}, "Share it"), holder];
}
function fileNameFor(name, ending) {
  return `${name.match(/[\p{L}\p{M}\p{N}]+/gu)?.join("-") ?? "sudoku"}.${ending}`;
}
function offerText(text) {
  const attributes = { id: "block", "aria-label": "Your proof as text", rows: 4, readonly: "" };
  const box2 = (
    /** @type {HTMLTextAreaElement} */
    html("textarea", attributes, text)
  );
  const copy = html("button", { type: "button", id: "copy", class: "primary" }, "Copy proof");
  const said = html("p", { id: "copied", role: "status" });
  copy.addEventListener("click", async () => {
    said.textContent = await copyFrom(box2) ? "Copied. Paste it into a message." : "This browser would not copy it. It is selected, so copy it by hand.";
  });
  return [copy, said, box2, html("p", { class: "quiet" }, WHO_NOT_WHEN)];
}
async function copyFrom(box2) {
  try {
    await navigator.clipboard.writeText(box2.value);
    return true;
  } catch {
    box2.focus();
    box2.setSelectionRange(0, box2.value.length);
    return document.execCommand("copy");
  }
}
function offerPicture(canvas, name) {
  const src = canvas.toDataURL();
  const download = fileNameFor(name, "png");
  const bytes = Uint8Array.from(atob(src.split(",")[1]), (it) => it.charCodeAt(0));
  const files = [new File([bytes], download, { type: "image/png" })];
  const share = html("button", { type: "button", id: "share-picture" }, "Share picture");
  share.hidden = !navigator.canShare?.({ files });
  share.addEventListener("click", () => navigator.share({ files }).catch(() => {
  }));
  const alt = "The puzzle and your name, with no answer";
  const save = html("a", { id: "save-picture", href: src, download }, "Save picture");
  return [html("figure", {}, html("img", { src, alt }), save, share)];
}

// solve/sheet.js
var MAX_UNDOS = 1e3;
function withdrawFullGrids() {
  for (const key of lastingKeys()) {
    const kept = (
      /** @type {Partial<Writing> | null} */
      recall(key)
    );
    if (Array.isArray(kept?.numbers) && !kept?.numbers.includes(0)) remember(key, kept, true);
  }
}
var Sheet = class {
  /** @type {Writing[]} */
  #past = [];
  /** @type {Writing[]} */
  #future = [];
  #key;
  /**
   * @param {Offered} puzzle
   * @param {string} key Where the browser keeps it.
   */
  constructor(puzzle, key) {
    const { size, cells, blocks, extra_regions } = puzzle;
    const line = [...Array(size).keys()];
    const rows = line.map((row) => line.map((column) => row * size + column));
    const columns = line.map((column) => line.map((row) => row * size + column));
    const regions = [...rows, ...columns, ...blocks, ...extra_regions];
    this.puzzle = puzzle;
    this.peers = cells.map(() => (
      /** @type {Set<number>} */
      /* @__PURE__ */ new Set()
    ));
    for (const region of regions) {
      for (const cell of region) {
        for (const other of region) if (other !== cell) this.peers[cell].add(other);
      }
    }
    this.#key = key;
    this.writing = this.#recalled();
  }
  /** A full grid may be the solution, so it is kept only as long as the tab. */
  get isFull() {
    return !this.writing.numbers.includes(0);
  }
  get canUndo() {
    return this.#past.length > 0;
  }
  get canRedo() {
    return this.#future.length > 0;
  }
  /** @param {number} cell */
  marksOf(cell) {
    const numbers = Array.from({ length: this.puzzle.size }, (_, i) => i + 1);
    return numbers.filter((number) => this.writing.marks[cell] & 1 << number);
  }
  /** @param {number} cell */
  clashes(cell) {
    const { numbers } = this.writing;
    return numbers[cell] > 0 && [...this.peers[cell]].some((it) => numbers[it] === numbers[cell]);
  }
  /**
   * Writes a number, and rubs its mark out where it can no longer go.
   * @param {number} cell
   * @param {number} number
   */
  write(cell, number) {
    return this.#change(cell, ({ numbers, marks }) => {
      numbers[cell] = number;
      for (const peer of this.peers[cell]) marks[peer] &= ~(1 << number);
    });
  }
  /**
   * @param {number} cell
   * @param {number} number
   */
  toggleMark(cell, number) {
    return this.#change(cell, ({ numbers, marks }) => {
      if (numbers[cell] === 0) marks[cell] ^= 1 << number;
    });
  }
  /**
   * Takes the number away, or the marks if there is none.
   * @param {number} cell
   */
  erase(cell) {
    this.#change(cell, ({ numbers, marks }) => {
      (numbers[cell] > 0 ? numbers : marks)[cell] = 0;
    });
  }
  /** @param {number[]} numbers */
  replace(numbers) {
    const { cells } = this.puzzle;
    this.#step({
      numbers: cells.map((given, i) => given || numbers[i]),
      marks: cells.map(() => 0)
    });
  }
  /** Clears the grid, with no way back. */
  forget() {
    this.replace(this.puzzle.cells);
    this.#past = [];
  }
  undo() {
    this.#move(this.#past, this.#future);
  }
  redo() {
    this.#move(this.#future, this.#past);
  }
  /** Takes up what another tab has written. */
  catchUp() {
    this.#step(this.#recalled());
  }
  /**
   * @param {number} cell
   * @param {(writing: Writing) => void} change
   */
  #change(cell, change) {
    const next = structuredClone(this.writing);
    if (this.puzzle.cells[cell] === 0) change(next);
    return this.#step(next);
  }
  /**
   * Returns whether anything changed, and so whether there is a step to undo.
   * @param {Writing} next
   */
  #step(next) {
    if (JSON.stringify(next) === JSON.stringify(this.writing)) return false;
    this.#future = [next];
    this.redo();
    this.#past = this.#past.slice(-MAX_UNDOS);
    return true;
  }
  /**
   * @param {Writing[]} from
   * @param {Writing[]} to
   */
  #move(from, to) {
    const next = from.pop();
    if (!next) return;
    to.push(this.writing);
    this.writing = next;
    remember(this.#key, next, this.isFull);
  }
  /** @returns {Writing} */
  #recalled() {
    const { size, cells } = this.puzzle;
    const kept = (
      /** @type {Partial<Writing> | null} */
      recall(this.#key)
    );
    const upTo = (value, most) => typeof value === "number" && value >= 0 && value <= most ? Math.floor(value) : 0;
    return {
      numbers: cells.map((given, cell) => given || upTo(kept?.numbers?.[cell], size)),
      marks: cells.map((_, cell) => upTo(kept?.marks?.[cell], 2 ** (size + 1)))
    };
  }
};

// solve/desk.js
var PUZZLES = [];
var nameField = typed("name", HTMLInputElement);
var choice = typed("choice", HTMLSelectElement);
var grids = [];
var shares = /* @__PURE__ */ new Map();
var place = "";
var isProving = false;
function openDesk(ownPlace, prove) {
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
function addPuzzles(puzzles) {
  const areFirst = PUZZLES.length === 0 && puzzles.length > 0;
  for (const puzzle of puzzles) {
    PUZZLES.push(puzzle);
    choice.append(new Option(labelOf(puzzle), puzzle.id));
  }
  choice.hidden = PUZZLES.length <= 1 && !PUZZLES[0]?.label;
  byId("title").classList.toggle("unseen", !choice.hidden);
  if (areFirst) beginSolving();
}
function choose(id) {
  choice.value = id;
  remember(`${place} puzzle`, id);
  present(current());
  review(tellIfBroken);
}
function chosenPuzzle() {
  return PUZZLES[choice.selectedIndex];
}
function setName(name) {
  if (nameField.value !== name) nameField.value = name;
  remember(`${place} name`, name);
  showShares();
}
function chosenName() {
  const name = nameField.value.replace(/^[\s\p{Bidi_C}]+|[\s\p{Bidi_C}]+$/gu, "");
  if (name !== "" && !PUZZLES.some((puzzle) => isGridOf(name, puzzle))) return name;
  nameField.focus();
  throw new Error(
    name ? "That is a grid, and a name is public. Type a name." : "Type your name first."
  );
}
function tickSolved(puzzle) {
  choice.options[PUZZLES.indexOf(puzzle)].text = `✓ ${labelOf(puzzle)}`;
}
function tell(...said) {
  byId("outcome").replaceChildren(...said);
  if (said.length > 0) byId("outcome").scrollIntoView({ block: "nearest" });
}
function tellTrouble(error) {
  tell(notice("inconclusive", "", sentence(error)));
}
function labelOf(puzzle) {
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
async function review(tellOf) {
  const grid = current();
  try {
    await grid.judge();
  } catch (error) {
    return tellTrouble(error);
  }
  if (grid !== current()) return;
  if (grid.sheet.puzzle.clues) grid.show();
  if (!isProving) tellOf(grid);
}
function showShares() {
  const share = shares.get(chosenPuzzle());
  byId("sharing").replaceChildren(...share?.typedName === nameField.value ? share.things : []);
}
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
function tellProgress(grid) {
  const { sheet } = grid;
  const isSolved = sheet.writing.numbers.every((number, cell) => number && !sheet.clashes(cell));
  const said = isSolved ? [notice("accepted", "Solved.", "Now press Prove.")] : [];
  byId("outcome").replaceChildren(...said);
  tellIfBroken(grid);
}
function tellIfBroken({ brokenClues: [first] }) {
  if (first)
    byId("outcome").replaceChildren(notice("rejected", "", `The ${first.words} is broken.`));
}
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
  const fault = clash < 0 ? `${empty} ${empty === 1 ? "cell is" : "cells are"} still empty` : `The ${numbers[clash]} in ${placeOf(clash, size)} clashes with another`;
  throw new Error(`${fault}. Nothing has left this page.`);
}
function isGridOf(text, puzzle) {
  try {
    return Boolean(readPasted(text, puzzle));
  } catch {
    return false;
  }
}

// solve/checking.js
var MAX_FILE_MB = 256;
var MAX_FILES = 1e3;
var MAX_SHOWN = 1e5;
var box = typed("message", HTMLTextAreaElement);
function takeProofs() {
  const chooser = typed("files", HTMLInputElement);
  chooser.addEventListener("change", () => {
    check("", [...chooser.files ?? []]);
    chooser.value = "";
  });
  document.addEventListener("dragover", (event) => event.preventDefault());
  document.addEventListener("drop", (event) => {
    event.preventDefault();
    const files = [...event.dataTransfer?.files ?? []];
    const text = event.dataTransfer?.getData("text") ?? "";
    if (files.length > 0) check("", files);
    else if (event.target === box || holdsProof(text)) check(text);
  });
  box.addEventListener("input", () => check(box.value));
  const takePasted = (event) => {
    const text = event.clipboardData?.getData("text") ?? "";
    if (!holdsProof(text)) return;
    event.preventDefault();
    event.stopPropagation();
    typed("pasting", HTMLDialogElement).close();
    check(text);
  };
  document.addEventListener("paste", takePasted, { capture: true });
}
async function check(message, files = message.trim() ? [new File([message], "")] : []) {
  if (box.value !== message) box.value = message.length > MAX_SHOWN ? "" : message;
  if (files.length === 0) return byId("checked").replaceChildren();
  const list = html("div");
  byId("checked").replaceChildren(list, html("p", { class: "quiet" }, WHO_NOT_WHEN));
  if (files.length > MAX_FILES) {
    return list.append(notice("inconclusive", "", `Check at most ${MAX_FILES} files at a time.`));
  }
  for (const file of files) {
    const waiting = list.appendChild(html("p", { class: "quiet" }, "Checking…"));
    const verdict = await verdictOn(file);
    if (!list.isConnected) return;
    if (file.name) verdict.append(" (", html("bdi", {}, file.name), ")");
    waiting.replaceWith(verdict);
    byId("checked").scrollIntoView({ block: "nearest" });
  }
}
async function verdictOn(file) {
  try {
    if (file.size > MAX_FILE_MB * 1e6) {
      throw new Error(`it is larger than ${MAX_FILE_MB} MB; check it with twodecks verify --proof`);
    }
    const { place: place2, prover, reason } = await checkProof(PUZZLES, await file.arrayBuffer());
    const puzzle = PUZZLES[place2];
    if (!puzzle) return notice("rejected", "✕ Rejected.", "The proof is of another puzzle.");
    if (!prover) return notice("rejected", "✕ Rejected.", sentence(reason));
    const title = boxed("title", byId("choice").hidden ? puzzle.title : labelOf(puzzle));
    const words = ["Someone who gave the name ", boxed("name", prover), " knows a solution of "];
    return notice("accepted", "✓ Accepted.", ...words, title, `.${provenClues(puzzle)}`);
  } catch (error) {
    return notice("inconclusive", "? Not checked.", sentence(error));
  }
}

// assets/room-rounds.js
var BETWEEN_ASKS_MS = 1e3;
var BETWEEN_TICKS_MS = 200;
var REQUEST_TIMEOUT_MS = 15e3;
var clockOffset = 0;
var roomTime = () => performance.now() + clockOffset;
function fetchSoon(path) {
  return fetch(path, { signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) });
}
async function followRounds(tick, update) {
  let contest = null;
  const ticking = setInterval(() => contest && tick(contest), BETWEEN_TICKS_MS);
  for (; ; ) {
    try {
      const { title, rounds, now_unix_ms } = await (await fetchSoon("api/rounds")).json();
      if (title === null) return clearInterval(ticking);
      clockOffset = now_unix_ms - performance.now();
      contest = { title, rounds };
      await update?.(contest);
      tick(contest);
    } catch {
    }
    const waits = (contest?.rounds ?? []).map((it) => (it.start_unix_ms ?? 0) - roomTime());
    const wait = Math.min(BETWEEN_ASKS_MS, ...waits.filter((it) => it > 0));
    await new Promise((resolve) => setTimeout(resolve, wait));
  }
}
function stateOf({ start_unix_ms, end_unix_ms }) {
  if (roomTime() < (start_unix_ms ?? Infinity)) return "waiting";
  return roomTime() < (end_unix_ms ?? 0) ? "running" : "over";
}
function countdown(round) {
  const state = stateOf(round);
  if (state === "over") return "is over";
  if (state === "running") return `ends in ${timeUntil(round.end_unix_ms ?? 0)}`;
  if (round.start_unix_ms === null) return "waits for the host";
  return `starts in ${timeUntil(round.start_unix_ms)}`;
}
function showClock(element, { rounds }) {
  const running = rounds.filter((it) => stateOf(it) === "running");
  const waiting = rounds.filter((it) => stateOf(it) === "waiting");
  const lines = (running.length > 0 ? running : waiting.slice(0, 1)).map(
    (round) => html("p", {}, html("bdi", {}, round.title), " · ", html("b", {}, countdown(round)))
  );
  if (lines.length === 0) lines.push(html("p", {}, html("b", {}, "The contest is over")));
  element.hidden = false;
  if (element.textContent !== lines.map((line) => line.textContent).join("")) {
    element.replaceChildren(...lines);
  }
}
function timeUntil(moment) {
  const seconds = Math.ceil((moment - roomTime()) / 1e3);
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  if (hours >= 48) return `${Math.floor(hours / 24)} days`;
  const [first, ...rest] = hours > 0 ? [hours, minutes, seconds % 60] : [minutes, seconds % 60];
  return [first, ...rest.map((part) => String(part).padStart(2, "0"))].join(":");
}

// solve/contest.js
var receipts = /* @__PURE__ */ new Map();
function followContest(onPuzzles) {
  document.body.classList.add("waiting");
  byId("rules").textContent = "The puzzles appear here when a round starts. Join while you wait.";
  const update = async (contest) => {
    if (PUZZLES.length === 0) byId("title").textContent = contest.title;
    if (await fetchNewPuzzles(contest)) onPuzzles();
  };
  followRounds((contest) => showClock(byId("clock"), contest), update);
}
function showReceipts(results) {
  const items = results.flatMap(({ puzzle, run, receipt }) => {
    const title = PUZZLES.find((it) => it.id === puzzle)?.title;
    if (!receipt || !title) return [];
    if (!receipts.has(run)) {
      const file = new Blob([`${JSON.stringify(receipt)}
`], { type: "application/json" });
      const save = { href: URL.createObjectURL(file), download: `receipt-${run}.json` };
      const link = html(
        "a",
        save,
        html("bdi", {}, title),
        " by ",
        html("bdi", {}, receipt.result.name)
      );
      receipts.set(run, html("li", {}, link));
    }
    return receipts.get(run) ?? [];
  });
  byId("receipts").replaceChildren(...items);
  byId("saving").hidden = items.length === 0;
}
async function fetchNewPuzzles({ rounds }) {
  const listed = rounds.flatMap((round) => round.puzzles.map((it) => ({ ...it, round })));
  const missing = listed.filter(({ id }) => !PUZZLES.some((it) => it.id === id));
  if (missing.length === 0) return false;
  const fetches = missing.map(async ({ id, points, round }) => {
    const response = await fetchSoon(`api/puzzles/${id}`);
    if (!response.ok) throw new Error(response.statusText);
    const puzzle = await response.json();
    return { ...puzzle, label: `${round.title}: ${puzzle.title} (${counted(points, "point")})` };
  });
  addPuzzles(await Promise.all(fetches));
  document.body.classList.remove("waiting");
  const running = listed.filter(({ round }) => stateOf(round) === "running");
  if (running.length > 0 && !running.some(({ id }) => id === chosenPuzzle().id)) {
    choose(running[0].id);
  }
  return true;
}

// solve/requests.js
var ROOM = location.pathname;
var PASSING_STATUSES = [410, 502, 503, 504];
var Passing = class extends Error {
};
async function ask(route, body) {
  const kind = typeof body === "string" ? "json" : "octet-stream";
  const headers = {
    authorization: `Bearer ${await browserKey()}`,
    "content-type": `application/${kind}`
  };
  const signal = AbortSignal.timeout(Math.ceil(6e4 + (body?.length ?? 0) / 10));
  const lost = () => {
    throw new Passing(
      "The room does not answer. Your grid is kept here, and trying again is safe."
    );
  };
  const method = body === void 0 ? "GET" : "POST";
  const response = await fetch(`api/${route}`, { method, headers, body, signal }).catch(lost);
  if (response.ok) return response.status === 204 ? null : response.json().catch(lost);
  const unknown = "the room no longer answers at this link; ask its host";
  const { error = unknown } = await response.json().catch(() => ({}));
  throw PASSING_STATUSES.includes(response.status) ? new Passing(error) : new Error(error);
}
async function browserKey() {
  const bytes = await randomBytes();
  if (!/^[\da-f]{64}$/.test(String(recall(`${ROOM} key`)))) {
    remember(`${ROOM} key`, [...bytes].map((it) => it.toString(16).padStart(2, "0")).join(""));
  }
  return recall(`${ROOM} key`);
}

// solve/room.js
var PAUSES_MS = [500, 1500, 3e3];
var LOOKS_FOR_A_RESULT_MS = [0, 5e3, 3e4];
async function play(puzzle, name, numbers) {
  for (let tries = 0; ; tries++) {
    try {
      const start = await ask("nonce", JSON.stringify({ name, puzzle: puzzle.id }));
      const nonce = Uint8Array.from(start.nonce.match(/../g), (it) => Number(`0x${it}`));
      const run = { protocol: start.protocol, name: start.name, nonce };
      const verdict = await ask("proof", await makeProof(puzzle, run, numbers));
      return { ...verdict, protocol: run.protocol, prover: run.name };
    } catch (error) {
      if (!(error instanceof Passing) || tries === PAUSES_MS.length) throw error;
      await new Promise((resolve) => setTimeout(resolve, PAUSES_MS[tries]));
    }
  }
}
async function proveToRoom(puzzle, name, numbers) {
  const run = await play(puzzle, name, numbers).catch((error) => {
    if (isContest) for (const wait of LOOKS_FOR_A_RESULT_MS) setTimeout(showOwnResults, wait);
    throw error;
  });
  const { id, verdict, reason, protocol, prover } = run;
  const heading = `${MARKS[verdict]}.`;
  if (verdict !== "accepted") {
    return { said: notice(verdict, heading, sentence(reason), " Your grid is kept here.") };
  }
  markSolved(puzzle);
  if (isContest) showOwnResults();
  const cards = html("a", { href: `board#run-${id}`, target: "_blank" }, "Watch your cards");
  const words = [
    " solved ",
    boxed("title", puzzle.title),
    `, and showed no digit.${provenClues(puzzle)} `,
    protocol === "short" ? NO_CARDS : cards
  ];
  return { said: notice(verdict, heading, boxed("name", name), ...words), prover };
}
function markSolved(puzzle) {
  remember(`${ROOM} ${puzzle.id} solved`, true);
  tickSolved(puzzle);
}
async function showOwnResults() {
  const own = await ask("results").catch(() => null);
  if (!own) return;
  PUZZLES.filter(({ id }) => own.results.some(({ puzzle }) => puzzle === id)).forEach(markSolved);
  showReceipts(own.results);
}
async function enter2(request) {
  try {
    tell(notice("accepted", "", "You are in the room as ", boxed("name", await request()), "."));
  } catch (error) {
    tellTrouble(error);
  }
}
openDesk(ROOM, proveToRoom);
takeProofs();
var isContest = PUZZLES.length === 0;
if (isContest) followContest(showOwnResults);
PUZZLES.filter((puzzle) => recall(`${ROOM} ${puzzle.id} solved`)).forEach(tickSolved);
byId("join").hidden = false;
byId("naming").addEventListener(
  "submit",
  () => enter2(async () => {
    const name = chosenName();
    await ask("join", JSON.stringify({ name }));
    return name;
  })
);
byId("moving").addEventListener("submit", (event) => {
  event.preventDefault();
  enter2(async () => {
    const code = typed("move-code", HTMLInputElement).value;
    const { name } = await ask("move", JSON.stringify({ code }));
    setName(name);
    await showOwnResults();
    typed("changing", HTMLDetailsElement).open = false;
    return name;
  });
});
