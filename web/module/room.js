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
        const turn2 = has(x + ax, y + ay) ? Number(has(x + ax + dx, y + ay + dy)) : -1;
        const [out, along] = [0.5 - inset, 0.5 + turn2 * inset];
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
  const barb = (turn2) => [x - length * Math.cos(angle + turn2), y - length * Math.sin(angle + turn2)];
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

// solve/toggles.js
function isOn(id) {
  return byId(id).getAttribute("aria-pressed") === "true";
}
function turn(id, willBeOn) {
  byId(id).setAttribute("aria-pressed", String(willBeOn));
  document.body.classList.toggle(id, willBeOn);
  if (id === "zoom") byId("paper").style.minWidth = "";
}

// solve/grid.js
var MAX_SIZE_UNZOOMED = 10;
var SIDES2 = { up: [-1, 0], down: [1, 0], left: [0, -1], right: [0, 1] };
var Grid = class {
  /** The least and the greatest number that can be typed. */
  typable = [0, -1];
  /** The first rule that is broken, as a sentence. */
  broken = "";
  isSolved = false;
  isBeingProven = false;
  /** @type {HTMLElement | undefined} */
  #shownAsSelected;
  /**
   * @param {Sheet} sheet
   * @param {number} columns
   * @param {boolean[]} areFixed For each cell, whether nothing can be entered there.
   */
  constructor(sheet, columns, areFixed) {
    this.sheet = sheet;
    this.columns = columns;
    this.rows = areFixed.length / columns;
    this.isCovered = sheet.wasSecret;
    this.selected = areFixed.indexOf(false);
    this.cells = areFixed.map((isFixed, cell) => {
      const state = { "aria-readonly": String(isFixed), "aria-selected": "false", tabindex: -1 };
      return html("div", { role: "gridcell", "data-cell": cell, ...state });
    });
  }
  get isLocked() {
    return this.isCovered || this.isBeingProven;
  }
  /** The greatest number that the selected cell takes. */
  get greatestHere() {
    return this.typable[1];
  }
  /**
   * Takes the place of whichever grid was on the page.
   * @param {Controls} controls
   * @param {Element[][]} layers Those under the cells, and those over them.
   * @param {Record<string, number>} measures For the styles. `size` is the paper's width in cells.
   */
  layOut({ input, toggle: toggle2, help, touchHelp = "", keys }, [under, over], measures) {
    const { columns, isCovered } = this;
    const rows = Array.from(
      { length: this.rows },
      (_, row) => html("div", { role: "row" }, ...this.cells.slice(row * columns, (row + 1) * columns))
    );
    const [paper, grid] = [byId("paper"), byId("grid")];
    grid.replaceChildren(...isCovered ? [] : rows);
    paper.replaceChildren(...isCovered ? [grid] : [...under, grid, ...over]);
    paper.hidden = isCovered;
    byId("cover").hidden = !isCovered;
    byId("entry").toggleAttribute("inert", isCovered);
    byId("said").textContent = "";
    byId("pad").replaceChildren(...keys);
    byId("pencil").textContent = toggle2;
    byId("pencil").hidden = !toggle2;
    byId("erase").hidden = input !== "numbers";
    byId("keys").textContent = `${help} Ctrl Z undoes.`;
    byId("touches").textContent = touchHelp;
    byId("zoom").hidden = Math.max(measures.size, this.rows) <= MAX_SIZE_UNZOOMED;
    turn("pencil", false);
    turn("zoom", false);
    document.body.dataset.input = input;
    const all2 = {
      ...measures,
      columns,
      "keys-across": Math.ceil(keys.length / Math.ceil(keys.length / 10)),
      "keys-across-if-wide": input === "numbers" ? Math.ceil(Math.sqrt(keys.length)) : keys.length
    };
    for (const [name, value] of Object.entries(all2)) {
      document.body.style.setProperty(`--${name}`, String(value));
    }
  }
  show() {
    const cell = this.cells[this.selected];
    if (cell !== this.#shownAsSelected) {
      for (const it of [this.#shownAsSelected, cell]) {
        it?.setAttribute("aria-selected", String(it === cell));
        it?.setAttribute("tabindex", it === cell ? "0" : "-1");
      }
      this.#shownAsSelected = cell;
    }
    typed("undo", HTMLButtonElement).disabled = !this.sheet.canUndo;
    typed("redo", HTMLButtonElement).disabled = !this.sheet.canRedo;
  }
  /**
   * Selects a cell, but does not yet show or focus it.
   * @param {number} cell
   */
  moveTo(cell) {
    this.selected = cell;
  }
  /**
   * @param {number} cell
   * @param {FocusOptions} [options]
   */
  select(cell, options) {
    this.moveTo(cell);
    this.show();
    this.cells[cell].focus(options);
  }
  /**
   * The cell that a step reaches, if the grid has it.
   * @param {number} cell
   * @param {Step} step
   */
  beyond(cell, [down, right]) {
    return this.cellAt([cell % this.columns + right, Math.floor(cell / this.columns) + down]);
  }
  /** @param {number[]} point Across and down from the grid's corner, in cells. */
  cellAt([x, y]) {
    const isInside = x >= 0 && x < this.columns && y >= 0 && y < this.rows;
    return isInside ? Math.floor(y) * this.columns + Math.floor(x) : null;
  }
};
function placeOf(cell, columns) {
  return `row ${Math.floor(cell / columns) + 1}, column ${cell % columns + 1}`;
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
async function makeProof(puzzle, { protocol, name, nonce }, numbers, onProgress) {
  const args = [puzzle.message, protocol, name, nonce, numbers];
  return askOf(await loadedWorker, "prove", args, onProgress);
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
async function findProgress(puzzle, cards) {
  return askOf(await loadedWorker, "progress", [puzzle.message, puzzle.protocol, cards]);
}
async function readAnswer(puzzle, text) {
  return askOf(await loadedWorker, "read", [puzzle.message, puzzle.protocol, text]);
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
function askOf(worker, job, args, onProgress) {
  const { port1, port2 } = new MessageChannel();
  worker.postMessage({ job, args }, [port2]);
  return new Promise((resolve, reject) => {
    port1.onmessage = ({ data }) => {
      if (typeof data === "number") return onProgress?.(data);
      port1.close();
      if ("error" in data) reject(new Error(data.error));
      else resolve(data.answer);
    };
  });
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

// solve/sheet.js
var MAX_UNDOS = 1e3;
var MAX_MARK = 30;
function withdrawFullGrids() {
  for (const key of lastingKeys()) {
    const kept = (
      /** @type {Kept} */
      recall(key)
    );
    const isFull = Array.isArray(kept?.numbers) && kept?.numbers.every(Boolean);
    if (isFull && kept?.isSecret === void 0) remember(key, kept, true);
  }
}
var Sheet = class {
  /** @type {Writing[]} */
  #past = [];
  /** @type {Writing[]} */
  #future = [];
  /**
   * How things were when the stroke that is under way began.
   * @type {{writing: Writing, future: Writing[]} | null}
   */
  #stroke = null;
  #key;
  #domains;
  #kept;
  /**
   * @param {string} key Where the browser keeps it.
   * @param {Value[]} blank What each slot holds at first: a given, or else 0 or null.
   * @param {[number, number][]} domains The least and the greatest number of each slot.
   */
  constructor(key, blank, domains) {
    this.#key = key;
    this.blank = blank;
    this.#domains = domains;
    this.writing = this.#kept = this.#recalled();
    this.wasSecret = /** @type {Kept} */
    recall(key)?.isSecret ?? this.writing.numbers.every(Boolean);
  }
  get canUndo() {
    return this.#past.length > 0;
  }
  get canRedo() {
    return this.#future.length > 0;
  }
  /** @param {number} slot */
  marksOf(slot) {
    const bits = this.writing.marks[slot];
    return bits ? [...Array(MAX_MARK + 1).keys()].filter((number) => bits & 1 << number) : [];
  }
  /**
   * Writes a number, or blanks a slot. Like each change, it returns whether there is a step to undo.
   * @param {number} slot
   * @param {Value} number
   * @param {Set<number>} [peers] Where it can then no longer go, so that its mark is rubbed out.
   */
  write(slot, number, peers) {
    if (this.blank[slot] || !(number === this.blank[slot] || this.#fits(slot, number)))
      return false;
    const { numbers, marks } = this.writing;
    return this.#step({
      numbers: numbers.map((it, i) => i === slot ? number : it),
      marks: peers ? marks.map((it, i) => peers.has(i) ? it & ~(1 << Number(number)) : it) : marks
    });
  }
  /**
   * @param {number} slot
   * @param {number} number
   */
  toggleMark(slot, number) {
    const canMark = this.#isEmpty(slot) && this.#fits(slot, number) && number <= MAX_MARK;
    return canMark && this.#setMarks(slot, this.writing.marks[slot] ^ 1 << number);
  }
  /**
   * Takes the number away, or the marks if there is none.
   * @param {number} slot
   */
  erase(slot) {
    return this.#isEmpty(slot) ? this.#setMarks(slot, 0) : this.write(slot, this.blank[slot]);
  }
  /** @param {Value[]} numbers */
  replace(numbers) {
    const { blank } = this;
    this.#step({
      numbers: blank.map((given, i) => given || numbers[i]),
      marks: blank.map(() => 0)
    });
  }
  /** Clears the answer, with no way back. */
  forget() {
    this.replace(this.blank);
    this.#past = [];
    this.keep(this.writing, false);
  }
  undo() {
    this.#move(this.#past, this.#future);
  }
  redo() {
    this.#move(this.#future, this.#past);
  }
  /** Until the stroke ends, all changes make one step. */
  beginStroke() {
    this.#stroke = { writing: this.writing, future: this.#future };
  }
  /** @param {boolean} counts If not, it is as if it had never begun. */
  endStroke(counts) {
    if (!counts && this.#stroke && this.#stroke.writing !== this.writing) {
      this.writing = this.#past.pop() ?? this.writing;
      this.#future = this.#stroke.future;
    }
    this.#stroke = null;
  }
  /**
   * Has the browser keep it. Nothing is kept before it has been judged.
   * @param {Writing} writing
   * @param {boolean} isSecret Whether it may be the solution, which is kept only as long as the tab.
   */
  keep(writing, isSecret) {
    if (writing === this.#kept || this.#stroke) return;
    this.#kept = writing;
    remember(this.#key, { ...writing, isSecret }, isSecret);
  }
  /** Takes up what another tab has written, unless this one has something newer. */
  catchUp() {
    if (this.writing !== this.#kept || this.#stroke) return;
    this.#step(this.#recalled());
    this.#kept = this.writing;
    if (recall(this.#key) === null) [this.#past, this.#future] = [[], []];
  }
  /** @param {number} slot */
  #isEmpty(slot) {
    return !this.blank[slot] && this.writing.numbers[slot] === this.blank[slot];
  }
  /**
   * @param {number} slot
   * @param {unknown} number
   */
  #fits(slot, number) {
    const [least, most] = this.#domains[slot];
    return Number.isInteger(number) && Number(number) >= least && Number(number) <= most;
  }
  /**
   * @param {number} slot
   * @param {number} bits
   */
  #setMarks(slot, bits) {
    const { numbers, marks } = this.writing;
    return this.#step({ numbers, marks: marks.map((it, i) => i === slot ? bits : it) });
  }
  /** @param {Writing} next */
  #step(next) {
    const { numbers, marks } = this.writing;
    if (numbers.every((it, i) => it === next.numbers[i] && marks[i] === next.marks[i]))
      return false;
    if (!this.#stroke || this.#stroke.writing === this.writing) this.#past.push(this.writing);
    if (this.#past.length > MAX_UNDOS) this.#past.shift();
    this.#future = [];
    this.writing = next;
    return true;
  }
  /**
   * @param {Writing[]} from
   * @param {Writing[]} to
   */
  #move(from, to) {
    const next = !this.#stroke && from.pop();
    if (!next) return;
    to.push(this.writing);
    this.writing = next;
  }
  /** @returns {Writing} */
  #recalled() {
    const kept = (
      /** @type {Kept} */
      recall(this.#key)
    );
    return {
      numbers: this.blank.map((blank, slot) => {
        const number = kept?.numbers?.[slot] ?? null;
        return !blank && this.#fits(slot, number) ? number : blank;
      }),
      marks: this.blank.map((_, slot) => {
        const bits = kept?.marks?.[slot];
        const count = Math.min(this.#domains[slot][1], MAX_MARK) + 1;
        return typeof bits === "number" && bits > 0 && bits < 2 ** count ? Math.floor(bits) : 0;
      })
    };
  }
};

// solve/pencil/grid.js
var PencilGrid = class extends Grid {
  /** @type {import("../types.js").Progress} */
  progress = { blamedCards: /* @__PURE__ */ new Set(), brokenClues: /* @__PURE__ */ new Set(), metClues: /* @__PURE__ */ new Set() };
  /**
   * What that progress is of.
   * @type {import("../sheet.js").Writing | undefined}
   */
  #judged;
  #judging = Promise.resolve(false);
  /**
   * All that each cell showed when it was last painted.
   * @type {string[]}
   */
  #looks = [];
  #cardsAt;
  #picture;
  /** @type {[Element, number][]} */
  #clues;
  /**
   * @param {Pencil} puzzle
   * @param {string} key
   * @param {(number | null)[][]} cardsAt For each cell, the cards that are entered in or beside it.
   */
  constructor(puzzle, key, cardsAt) {
    const { domains, columns, is_dotted, svg: svg2 } = puzzle;
    const own = cardsAt.map((cards) => cards.flatMap((card) => card ?? []));
    const areFixed = own.map((cards) => cards.length === 0);
    const sheet = new Sheet(key, Array(domains.length).fill(null), domains);
    super(sheet, columns + Number(is_dotted), areFixed);
    this.puzzle = puzzle;
    this.#cardsAt = own;
    this.#picture = new DOMParser().parseFromString(svg2, "image/svg+xml").documentElement;
    this.#picture.setAttribute("aria-hidden", "true");
    this.#picture.id = "printed";
    this.#clues = [...this.#picture.querySelectorAll("[data-clue]")].map((drawn) => [
      drawn,
      Number(drawn.getAttribute("data-clue"))
    ]);
  }
  /**
   * @param {import("../grid.js").Controls} controls
   * @param {Element[]} under What lies beneath the cells and the picture.
   */
  layPicture(controls, under = []) {
    const { bounds, is_dotted, kind } = this.puzzle;
    const [left, top] = bounds.map((it) => -it - Number(is_dotted) / 2);
    const measures = { size: bounds[2], height: bounds[3], left, top, rows: this.rows };
    this.layOut(controls, [under, [this.#picture]], measures);
    byId("frame").className = "pictured";
    byId("grid").setAttribute("aria-label", kind);
    this.show();
  }
  /**
   * Brings the cells and clues up to date. It touches only those that changed, for a quick drag.
   * @param {(element: HTMLElement, cell: number) => void} paint
   * @param {(cell: number) => string} describe
   */
  showWith(paint, describe) {
    const { numbers, marks } = this.sheet.writing;
    const { blamedCards } = this.progress;
    this.cells.forEach((element, cell) => {
      const state = this.puzzle.is_dotted ? "" : this.stateOf(cell);
      let look = state;
      for (const card of this.#cardsAt[cell]) {
        look += ` ${numbers[card]} ${marks[card]} ${blamedCards.has(card)}`;
      }
      if (this.#looks[cell] === look) return;
      this.#looks[cell] = look;
      element.setAttribute("aria-label", describe(cell));
      element.setAttribute("aria-invalid", String(this.#isAtFault(cell)));
      element.className = state;
      paint(element, cell);
    });
    for (const [drawn, clue] of this.#clues) {
      const cards = this.puzzle.input === "lines" ? [] : this.#cardsAt[clue] ?? [];
      const isWritten = cards.some((card) => numbers[card] !== null || marks[card] > 0);
      drawn.classList.toggle("written", isWritten);
      for (const it of ["broken", "met"]) drawn.classList.toggle(it, this.stateOf(clue) === it);
    }
    super.show();
  }
  /** @param {number} clue */
  stateOf(clue) {
    const { brokenClues, metClues } = this.progress;
    return brokenClues.has(clue) ? "broken" : metClues.has(clue) ? "met" : "";
  }
  /**
   * What a screen reader says of a cell.
   * @param {number} cell
   * @param {(string | false)[]} entered
   */
  inWords(cell, entered) {
    const { rows, columns, is_dotted, cell_words, margin_words } = this.puzzle;
    const [row, column] = [Math.floor(cell / columns), cell % columns];
    const printed = [
      cell_words[cell],
      cell_words[cell] && this.stateOf(cell),
      margin_words[row] && `the row has ${margin_words[row]}`,
      margin_words[rows + column] && `the column has ${margin_words[rows + column]}`
    ];
    const fault = this.#isAtFault(cell) && "breaks a rule";
    const words = [...entered, fault, placeOf(cell, this.columns), ...is_dotted ? [] : printed];
    return words.filter(Boolean).join(", ");
  }
  erase() {
    this.sheet.beginStroke();
    for (const card of this.#cardsAt[this.selected]) this.sheet.erase(card);
    this.sheet.endStroke(true);
  }
  /**
   * Asks how the answer stands, and returns whether that is news. One question is out at a time, so
   * those of a long drag cannot pile up.
   */
  judge() {
    const ask2 = async () => {
      const { writing } = this.sheet;
      const isNew = writing !== this.#judged;
      if (isNew) this.progress = await findProgress(this.puzzle, writing.numbers);
      this.#judged = writing;
      this.broken = this.progress.broken ? sentence(this.progress.broken) : "";
      this.isSolved = !this.progress.unsolved;
      this.sheet.keep(writing, this.isSolved);
      return isNew;
    };
    this.#judging = this.#judging.then(ask2, ask2);
    return this.#judging;
  }
  /** The value of each card. It refuses an answer that was judged to be no solution. */
  solution() {
    if (!this.#judged || !this.isSolved) {
      throw new Error(this.broken || `Not solved yet: ${this.progress.unsolved}.`);
    }
    return this.#judged.numbers.map(Number);
  }
  /** @param {number} cell */
  #isAtFault(cell) {
    const { numbers } = this.sheet.writing;
    const isBlamed = (card) => numbers[card] !== null && this.progress.blamedCards.has(card);
    return this.#cardsAt[cell].some(isBlamed);
  }
};

// solve/pencil/line-grid.js
var CROSS = 0;
var TAP_RADIUS = 0.35;
var ARROWS = { left: "←", up: "↑", down: "↓", right: "→" };
var LineGrid = class extends PencilGrid {
  /** The card on each side of each cell, in the order of `SIDES`. */
  #sides;
  #paths = ["line", "line blamed", "cross", "cross blamed"].map((it) => svg("path", { class: it }));
  /**
   * @param {Pencil} puzzle
   * @param {string} key
   */
  constructor(puzzle, key) {
    const sides = sidesIn(puzzle);
    super(puzzle, key, sides);
    this.#sides = sides;
  }
  lay() {
    const { bounds, is_dotted } = this.puzzle;
    const corner = bounds.slice(0, 2).map((it) => it - (is_dotted ? 0 : 0.5));
    const viewBox = [...corner, ...bounds.slice(2)].join(" ");
    const layer = svg("svg", { id: "drawn", viewBox, "aria-hidden": "true" }, ...this.#paths);
    const keys = Object.entries(ARROWS).map(
      ([side, arrow2]) => html("button", { type: "button", "data-side": side, "aria-label": `Draw ${side}` }, arrow2)
    );
    const help = "Drag to draw a line, and along it again to rub it out. The right button puts a cross. Arrows move, Shift with an arrow draws, and Space switches to crosses.";
    const touchHelp = "Drag to draw, or tap for a line or a cross. Two fingers zoom and pan.";
    this.layPicture({ input: "lines", toggle: "Cross", help, touchHelp, keys }, [layer]);
  }
  show() {
    this.showWith(
      () => {
      },
      (cell) => this.describe(cell)
    );
    const { numbers } = this.sheet.writing;
    const shapes = this.#paths.map(() => "");
    this.#sides.forEach(([, down, , right], cell) => {
      const [x, y] = [cell % this.columns, Math.floor(cell / this.columns)];
      [down, right].forEach((card, across) => {
        const value = card === null ? null : numbers[card];
        if (card === null || value === null) return;
        const path = (value === CROSS ? 2 : 0) + Number(this.progress.blamedCards.has(card));
        shapes[path] += shapeOf(value, x, y, across);
      });
    });
    this.#paths.forEach((path, i) => {
      if (path.getAttribute("d") !== shapes[i]) path.setAttribute("d", shapes[i]);
    });
  }
  /** @param {number} cell */
  describe(cell) {
    const drawn = Object.keys(SIDES2).flatMap((side, i) => {
      const value = this.sheet.writing.numbers[this.#sides[cell][i] ?? -1] ?? null;
      return value === null ? [] : `${["cross", "line"][value] ?? `${value} lines`} ${side}`;
    });
    const words = this.inWords(cell, drawn.length > 0 ? drawn : ["no line"]);
    return [words, ...this.puzzle.is_dotted ? this.#cluesAround(cell) : []].join(", ");
  }
  /**
   * Draws or rubs out from the selected cell, and moves to the line's other end.
   * @param {Step} step
   * @param {boolean} isCross
   */
  extend(step, isCross) {
    let cell = this.selected;
    const card = this.#cardOn(cell, step);
    if (card === null) return;
    this.sheet.write(card, this.#after(card, isCross, null));
    while (this.#cardOn(cell, step) === card) cell += step[0] * this.columns + step[1];
    this.select(isCross ? this.selected : cell);
  }
  /**
   * Its first edge says whether it draws or rubs out. Where lines may be double, each goes on a step.
   * @type {import("./gestures.js").StartStroke}
   */
  startStroke(first, start, { isSecond }) {
    const { sheet } = this;
    const passed = /* @__PURE__ */ new Set();
    let [isDrag, isOutside, rubsOut] = [false, false, false];
    const pass = (card) => {
      if (card === null || passed.has(card)) return;
      const next = this.#after(card, isSecond, null);
      if (passed.size === 0) rubsOut = next === null;
      passed.add(card);
      if (this.puzzle.domains[card][1] > 1 || rubsOut === (next === null)) sheet.write(card, next);
    };
    const move = (point) => {
      isDrag ||= Math.hypot(point[0] - start[0], point[1] - start[1]) > TAP_RADIUS;
      const cell = this.cellAt(point);
      if (isDrag && cell !== null && isOutside) this.moveTo(cell);
      isOutside = cell === null;
      while (isDrag && cell !== null && this.selected !== cell) {
        const right = Math.sign(cell % this.columns - this.selected % this.columns);
        const down = right ? 0 : Math.sign(cell - this.selected);
        pass(this.#cardOn(this.selected, [down, right]));
        this.moveTo(this.selected + down * this.columns + right);
      }
    };
    const end = () => {
      const card = isDrag ? null : this.#cardNear(first, start);
      if (card !== null) sheet.write(card, this.#after(card, isSecond, CROSS));
    };
    return { move, end };
  }
  /**
   * @param {number} card
   * @param {boolean} isCross
   * @param {Value} last What follows the most lines.
   */
  #after(card, isCross, last) {
    const value = this.sheet.writing.numbers[card];
    if (isCross) return value === CROSS ? null : CROSS;
    if (value === last && last === CROSS) return null;
    return value === this.puzzle.domains[card][1] ? last : (value ?? 0) + 1;
  }
  /**
   * @param {number} cell
   * @param {Step} step
   */
  #cardOn(cell, [down, right]) {
    const side = Object.values(SIDES2).findIndex((it) => it[0] === down && it[1] === right);
    return this.#sides[cell][side];
  }
  /**
   * The card of the nearest edge. A tap in a cell's middle only selects, unless a line passes over it.
   * @param {number} cell
   * @param {number[]} point
   */
  #cardNear(cell, [x, y]) {
    const edges = Object.values(SIDES2).flatMap(([down, right]) => {
      const card = this.#cardOn(cell, [down, right]);
      const distance = Math.hypot(x % 1 - (1 + right) / 2, y % 1 - (1 + down) / 2);
      const isNear = distance < TAP_RADIUS || card === this.#cardOn(cell, [-down, -right]);
      return card !== null && isNear ? { card, distance } : [];
    });
    return edges.sort((a, b) => a.distance - b.distance)[0]?.card ?? null;
  }
  /** @param {number} dot */
  #cluesAround(dot2) {
    const { rows, columns, cell_words } = this.puzzle;
    return ["above left", "above right", "below left", "below right"].flatMap((place2, i) => {
      const row = Math.floor(dot2 / this.columns) - Number(i < 2);
      const column = dot2 % this.columns - Number(i % 2 === 0);
      const isInside = row >= 0 && row < rows && column >= 0 && column < columns;
      const words = isInside && cell_words[row * columns + column];
      return words ? `${words} ${place2}` : [];
    });
  }
};
function sidesIn({ cards, is_dotted, ...size }) {
  const [rows, columns] = [size.rows, size.columns].map((it) => it + Number(is_dotted));
  return Array.from({ length: rows * columns }, (_, cell) => {
    const [row, column] = [Math.floor(cell / columns), cell % columns];
    const [right, down] = [cell - row, rows * (columns - 1) + cell];
    return [
      row > 0 ? cards[down - columns] : null,
      row < rows - 1 ? cards[down] : null,
      column > 0 ? cards[right - 1] : null,
      column < columns - 1 ? cards[right] : null
    ];
  });
}
function shapeOf(value, x, y, across) {
  const down = 1 - across;
  if (value === CROSS) return `M${x + across / 2} ${y + down / 2}m-.1-.1l.2 .2m0-.2l-.2 .2`;
  const offsets = Array.from({ length: value }, (_, i) => (i - (value - 1) / 2) / 4);
  return offsets.map((it) => `M${x + it * down} ${y + it * across}l${across} ${down}`).join("");
}

// solve/pencil/mark-grid.js
var SINGLE_MARKS = ["bulb", "star"];
var MarkGrid = class extends PencilGrid {
  /**
   * What shows each value.
   * @type {Map<Value, string>}
   */
  #marks;
  #hasDots;
  /**
   * @param {import("../types.js").Pencil} puzzle
   * @param {string} key
   */
  constructor(puzzle, key) {
    super(
      puzzle,
      key,
      puzzle.cards.map((card) => [card])
    );
    this.#marks = new Map(puzzle.marks);
    this.#hasDots = puzzle.marks[1][1] === "dot";
    if (puzzle.marks[0][1] === "digit") this.typable = puzzle.domains[0];
  }
  lay() {
    const click = this.#hasDots ? "Click or drag to mark cells, and with the right button to dot those that stay empty." : "Click a cell to go through its marks, or drag to spread one.";
    this.layPicture({
      input: "marks",
      toggle: this.#hasDots ? "Dot" : "",
      help: `${click} Arrows move, Space goes through the marks, and Shift with an arrow spreads one.`,
      touchHelp: "Tap a cell to go through its marks, or drag. Two fingers zoom and pan.",
      keys: []
    });
  }
  show() {
    const paint = (element, cell) => {
      const value = this.#valueIn(cell);
      element.dataset.mark = this.#marks.get(value) ?? "";
      element.textContent = element.dataset.mark === "digit" ? String(value) : "";
      element.classList.toggle("lit", this.#isLit(cell));
    };
    this.showWith(paint, (cell) => this.describe(cell));
  }
  /** @param {number} cell */
  describe(cell) {
    if (this.puzzle.cards[cell] === null) return this.inWords(cell, []);
    const value = this.#valueIn(cell);
    const mark = this.#marks.get(value)?.replace("digit", String(value)).replace("-", " ");
    return this.inWords(cell, [mark ?? "empty", this.#isLit(cell) && "lit"]);
  }
  /** @param {number} digit */
  enter(digit) {
    return this.#put(this.selected, digit);
  }
  /**
   * Gives the selected cell its next mark.
   * @param {boolean} isSecond Whether the second mark comes first.
   */
  activate(isSecond) {
    this.#put(this.selected, this.#after(this.#valueIn(this.selected), isSecond, true));
  }
  /**
   * Spreads the selected cell's mark to the next, and moves there.
   * @param {import("../grid.js").Step} step
   */
  extend(step) {
    const next = this.beyond(this.selected, step);
    if (next === null) return;
    if (this.puzzle.cards[this.selected] !== null) this.#put(next, this.#valueIn(this.selected));
    this.select(next);
  }
  /**
   * It changes only cells that held what its first did, so a row of dots leaves the stars alone.
   * @type {import("./gestures.js").StartStroke}
   */
  startStroke(first, _, { isSecond, isTouch }) {
    const from = this.#valueIn(first);
    let to = this.#after(from, isSecond, isTouch || !this.#hasDots);
    let hasMoved = false;
    this.#put(first, to);
    const move = (point) => {
      const cell = this.cellAt(point);
      if (cell === null || cell === first && !hasMoved) return;
      if (SINGLE_MARKS.includes(this.#marks.get(to) ?? "")) return;
      const bar = Math.abs(cell - first) === 1 ? "flat-bar" : "upright-bar";
      const along = this.puzzle.marks.find(([, mark]) => mark === bar);
      if (along && from === null && !hasMoved) {
        to = along[0];
        this.#put(first, to);
      }
      if (this.#valueIn(cell) === from) this.#put(cell, to);
      hasMoved = true;
      this.moveTo(cell);
    };
    return { move, end() {
    } };
  }
  /**
   * @param {Value} value
   * @param {boolean} isSecond
   * @param {boolean} goesThroughBoth If not, a mark is put or taken away.
   */
  #after(value, isSecond, goesThroughBoth) {
    const [own, other] = [isSecond, !isSecond].map((it) => this.puzzle.marks[Number(it)][0]);
    if (value === own) return goesThroughBoth && !isSecond ? other : null;
    return value === other && goesThroughBoth && !isSecond ? null : own;
  }
  /** @param {number} cell */
  #valueIn(cell) {
    return this.sheet.writing.numbers[this.puzzle.cards[cell] ?? -1] ?? null;
  }
  /**
   * @param {number} cell
   * @param {Value} value
   */
  #put(cell, value) {
    const card = this.puzzle.cards[cell];
    return card !== null && this.sheet.write(card, value);
  }
  /**
   * Among bulbs, a cell whose rule is met is lit.
   * @param {number} cell
   */
  #isLit(cell) {
    const { marks, cards } = this.puzzle;
    return marks[0][1] === "bulb" && cards[cell] !== null && this.stateOf(cell) === "met";
  }
};

// solve/numbers.js
function controlsFor(typable) {
  return {
    input: "numbers",
    toggle: "Pencil",
    help: "Arrows move, and numbers fill. Space switches to pencil marks.",
    keys: all(typable).map((it) => html("button", { type: "button", "data-number": it }, `${it}`))
  };
}
function drawPencilMarks(numbers, typable) {
  const hasPlaces = all(typable).length <= 9;
  const places = hasPlaces ? all(typable) : numbers;
  const marks = places.map((it) => html("span", {}, numbers.includes(it) ? String(it) : ""));
  const box2 = html("span", { class: "marks", "aria-hidden": "true" }, ...marks);
  const across = Math.max(3, Math.ceil(Math.sqrt(places.length)));
  box2.style.setProperty("--across", String(across));
  box2.style.setProperty("--scale", String((hasPlaces ? 0.8 : 0.64) / across));
  return box2;
}
function all([least, most]) {
  return Array.from({ length: most - least + 1 }, (_, i) => least + i);
}

// solve/pencil/number-grid.js
var NumberGrid = class extends PencilGrid {
  /**
   * @param {import("../types.js").Pencil} puzzle
   * @param {string} key
   */
  constructor(puzzle, key) {
    const { cards, domains } = puzzle;
    super(
      puzzle,
      key,
      cards.map((card) => [card])
    );
    this.typable = [Math.min(...domains.flat()), Math.max(...domains.flat())];
  }
  get greatestHere() {
    return this.#domainHere()[1];
  }
  lay() {
    this.layPicture(controlsFor(this.typable));
  }
  show() {
    const { sheet, puzzle, typable } = this;
    const paint = (element, cell) => {
      const card = puzzle.cards[cell];
      if (card === null) return;
      const [number, marks] = [sheet.writing.numbers[card], sheet.marksOf(card)];
      const pencilled = marks.length > 0 ? drawPencilMarks(marks, typable) : "";
      element.replaceChildren(number === null ? pencilled : String(number));
    };
    this.showWith(paint, (cell) => this.describe(cell));
    const [least, most] = this.#domainHere();
    [...byId("pad").children].forEach((key, i) => {
      key.classList.toggle("spent", typable[0] + i < least || typable[0] + i > most);
    });
  }
  /**
   * @param {number} number
   * @param {boolean} isMark
   */
  enter(number, isMark) {
    const card = this.puzzle.cards[this.selected];
    if (card === null) return false;
    return isMark ? this.sheet.toggleMark(card, number) : this.sheet.write(card, number);
  }
  /** @param {number} cell */
  describe(cell) {
    const card = this.puzzle.cards[cell];
    if (card === null) return this.inWords(cell, []);
    const [number, marks] = [this.sheet.writing.numbers[card], this.sheet.marksOf(card)];
    const pencilled = number === null && marks.length > 0 && `pencil marks ${marks.join(" ")}`;
    return this.inWords(cell, [String(number ?? "empty"), pencilled]);
  }
  #domainHere() {
    return this.puzzle.domains[this.puzzle.cards[this.selected] ?? -1] ?? [0, -1];
  }
};

// solve/sudoku/outline.js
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

// solve/sudoku/grid.js
var SudokuGrid = class extends Grid {
  /** @type {import("../types.js").BrokenClue[]} */
  #brokenClues = [];
  /** For each cell, the others that must differ from it. */
  #peers;
  /**
   * @param {Sudoku} puzzle
   * @param {string} key
   */
  constructor(puzzle, key) {
    const { size, cells } = puzzle;
    super(new Sheet(key, cells, Array(cells.length).fill([1, size])), size, cells.map(Boolean));
    this.puzzle = puzzle;
    this.typable = [1, size];
    this.#peers = peersIn(puzzle);
  }
  get #numbers() {
    return (
      /** @type {number[]} */
      this.sheet.writing.numbers
    );
  }
  lay() {
    const { puzzle } = this;
    const { size } = puzzle;
    const { under, over } = drawClues(puzzle);
    const layer = (clues) => svg("svg", { viewBox: `0 0 ${size} ${size}`, "aria-hidden": "true" }, clues);
    const layers = [[layer(under)], [drawLines(puzzle), layer(over)]];
    this.layOut(controlsFor(this.typable), layers, { size, margin: marginFor(puzzle) });
    byId("frame").className = puzzle.clues ? "clued" : "";
    byId("grid").setAttribute("aria-label", "Sudoku");
    this.show();
  }
  show() {
    const [{ sheet, selected }, numbers] = [this, this.#numbers];
    this.cells.forEach((element, cell) => {
      const label2 = this.describe(cell);
      if (element.getAttribute("aria-label") !== label2) {
        element.setAttribute("aria-label", label2);
        element.setAttribute("aria-invalid", String(this.#clashes(cell) || this.#breaks(cell)));
        element.replaceChildren(
          numbers[cell] > 0 ? String(numbers[cell]) : drawPencilMarks(sheet.marksOf(cell), this.typable)
        );
      }
      element.classList.toggle("peer", this.#peers[selected].has(cell));
      element.classList.toggle("same", numbers[cell] > 0 && numbers[cell] === numbers[selected]);
    });
    const broken = this.#brokenClues.map(({ clue }) => String(clue));
    for (const drawn of document.querySelectorAll("[data-clue]")) {
      drawn.classList.toggle("broken", broken.includes(drawn.getAttribute("data-clue") ?? ""));
    }
    [...byId("pad").children].forEach((key, i) => {
      const count = numbers.filter((number) => number === i + 1).length;
      key.classList.toggle("spent", count >= this.puzzle.size);
    });
    super.show();
  }
  /**
   * @param {number} number
   * @param {boolean} isMark
   */
  enter(number, isMark) {
    const { sheet, selected } = this;
    return isMark ? sheet.toggleMark(selected, number) : sheet.write(selected, number, this.#peers[selected]);
  }
  erase() {
    this.sheet.erase(this.selected);
  }
  /**
   * Finds the clues that the numbers break, and returns whether that may change how the grid looks.
   * Answers come in order, so the last one stands.
   */
  async judge() {
    this.sheet.keep(this.sheet.writing, this.#numbers.every(Boolean));
    this.#brokenClues = await findBrokenClues(this.puzzle, this.#numbers);
    const [first] = this.#brokenClues;
    this.broken = first ? `The ${first.words} is broken.` : "";
    this.isSolved = !first && this.#numbers.every((it, cell) => it && !this.#clashes(cell));
    return this.puzzle.clues !== void 0;
  }
  /** Refuses a grid that is no solution, and selects the first cell that is at fault. */
  solution() {
    const [numbers, { size, cells }] = [this.#numbers, this.puzzle];
    const clash = cells.findIndex((given, cell) => given === 0 && this.#clashes(cell));
    const empty = numbers.filter((number) => number === 0).length;
    if (clash < 0 && this.broken) throw new Error(this.broken);
    if (clash < 0 && empty === 0) return numbers;
    this.select(clash < 0 ? numbers.indexOf(0) : clash);
    throw new Error(
      clash < 0 ? `${empty} ${empty === 1 ? "cell is" : "cells are"} still empty.` : `The ${numbers[clash]} in ${placeOf(clash, size)} clashes with another.`
    );
  }
  /** @param {number} cell */
  describe(cell) {
    const { size, cells, blocks, extra_regions, clues = [] } = this.puzzle;
    const [number, marks] = [this.#numbers[cell], this.sheet.marksOf(cell)];
    const words = [
      number || "empty",
      cells[cell] > 0 && "given",
      this.#clashes(cell) && "clashes",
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
  #clashes(cell) {
    const numbers = this.#numbers;
    return numbers[cell] > 0 && [...this.#peers[cell]].some((it) => numbers[it] === numbers[cell]);
  }
  /** @param {number} cell */
  #breaks(cell) {
    return this.#brokenClues.some(({ cells }) => cells.includes(cell));
  }
};
function peersIn({ size, cells, blocks, extra_regions }) {
  const line = [...Array(size).keys()];
  const rows = line.map((row) => line.map((column) => row * size + column));
  const columns = line.map((column) => line.map((row) => row * size + column));
  const peers = cells.map(() => (
    /** @type {Set<number>} */
    /* @__PURE__ */ new Set()
  ));
  for (const region of [...rows, ...columns, ...blocks, ...extra_regions]) {
    for (const cell of region) {
      for (const other of region) if (other !== cell) peers[cell].add(other);
    }
  }
  return peers;
}

// solve/sudoku/paste.js
var MAX_PASTED = 1e5;
var ALPHABETS = ["123456789ABCDEFGHIJKLMNOP", "ABCDEFGHIJKLMNOPQRSTUVWXY"];
var HEXADECIMAL = ["123456789ABCDEF0", "0123456789ABCDEF"];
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

// solve/kinds.js
var GRIDS = { numbers: NumberGrid, marks: MarkGrid, lines: LineGrid };
function gridOf(puzzle, key) {
  return "input" in puzzle ? new GRIDS[puzzle.input](puzzle, key) : new SudokuGrid(puzzle, key);
}
function rulesOf2(puzzle) {
  return "input" in puzzle ? puzzle.rules : rulesOf(puzzle);
}
async function answerIn(text, puzzle) {
  return "input" in puzzle ? readAnswer(puzzle, text) : readPasted(text, puzzle);
}

// solve/pasting.js
var MAX_ANSWER_LENGTH = 1e6;
var tryAsAnswer = async () => false;
function holdsProof(text) {
  return /BEGIN\W+TWODECKS\W+PROOF/.test(text);
}
function holdsSavedPuzzle(text) {
  return text.includes("pzprv3");
}
async function takeFileAsAnswer(file) {
  return file.size <= MAX_ANSWER_LENGTH && takeAsAnswer(await file.text());
}
async function takeAsAnswer(text) {
  if (text.length > MAX_ANSWER_LENGTH) return false;
  const mayBeProof = holdsProof(text) || text.includes("�") && !/^\s*pzprv3/.test(text);
  return !mayBeProof && tryAsAnswer(text);
}
function takePasting(fill2, onTrouble) {
  const [dialog, box2] = [typed("pasting", HTMLDialogElement), typed("pasted", HTMLTextAreaElement)];
  const fillFrom = async (text) => {
    if (text.length <= MAX_ANSWER_LENGTH) return fill2(text);
    throw new Error("That is too long for a grid. Paste only the grid.");
  };
  tryAsAnswer = async (text) => {
    try {
      await fillFrom(text);
    } catch (error) {
      if (!holdsSavedPuzzle(text)) return false;
      onTrouble(error);
    }
    return true;
  };
  document.addEventListener("paste", async (event) => {
    const [{ target }, text] = [event, event.clipboardData?.getData("text") ?? ""];
    if (dialog.open || target instanceof HTMLTextAreaElement) return;
    event.preventDefault();
    if (!(target instanceof HTMLInputElement)) return fillFrom(text).catch(onTrouble);
    if (!await tryAsAnswer(text)) document.execCommand("insertText", false, text);
  });
  byId("paste").addEventListener("click", () => {
    complain("unpasted");
    dialog.showModal();
  });
  dialog.addEventListener("close", () => {
    box2.value = "";
  });
  byId("cancel").addEventListener("click", () => dialog.close());
  byId("fill").addEventListener(
    "click",
    () => fillFrom(box2.value).then(
      () => dialog.close(),
      (error) => complain("unpasted", new Error(sentence(error)))
    )
  );
}

// solve/pencil/gestures.js
var MAX_STEP = 0.2;
var MAX_CELL_PIXELS = 90;
var CLICK_MS = 500;
function takeGestures(current2, onChange) {
  const paper = byId("paper");
  const pointers = /* @__PURE__ */ new Map();
  let drawing = null;
  let pinch = null;
  let pointedAt = -Infinity;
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
    const grid = current2();
    if (!grid) return;
    if (event.isPrimary) pointers.clear();
    pointers.set(event.pointerId, event);
    finish(pointers.size === 1);
    pinch = pointers.size === 2 ? startPinch(pointers, grid.puzzle.bounds[2]) : null;
    const point = pointOf(event, grid);
    const cell = grid.cellAt(point);
    if (pointers.size > 1 || cell === null || event.button === 1) return;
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
    if (drawing?.grid !== current2()) finish(false);
    if (!drawing) return;
    const { grid, stroke, last } = drawing;
    const [point, before] = [pointOf(event, grid), grid.sheet.writing];
    const steps = Math.ceil(Math.hypot(point[0] - last[0], point[1] - last[1]) / MAX_STEP);
    for (let i = 1; i <= steps; i++) {
      stroke.move(last.map((it, axis) => it + (point[axis] - it) * i / steps));
    }
    drawing.last = point;
    if (grid.sheet.writing !== before) onChange(false);
  });
  const lift = (event) => {
    if (!pointers.delete(event.pointerId)) return;
    pointedAt = event.timeStamp;
    pinch = null;
    finish(event.type === "pointerup" && drawing?.grid === current2());
  };
  window.addEventListener("pointerup", lift);
  window.addEventListener("pointercancel", lift);
  paper.addEventListener("contextmenu", (event) => current2() && event.preventDefault());
  paper.addEventListener("click", ({ detail, timeStamp }) => {
    const grid = current2();
    if (!grid || !("activate" in grid) || detail > 0 || timeStamp - pointedAt < CLICK_MS) return;
    grid.activate(isOn("pencil"));
    onChange(true);
  });
}
function pointOf({ clientX, clientY }, { rows, columns }) {
  const { left, top, width, height } = byId("grid").getBoundingClientRect();
  return [(clientX - left) / width * columns, (clientY - top) / height * rows];
}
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
    const wanted = Math.min(first.width * spread / start.spread, size * MAX_CELL_PIXELS);
    turn("zoom", true);
    paper.style.minWidth = `${wanted}px`;
    const { left, top, width } = paper.getBoundingClientRect();
    const scale = width / first.width;
    frame.scrollBy(
      left + (start.x - first.left) * scale - x,
      top + (start.y - first.top) * scale - y
    );
    if (width > wanted + 1) turn("zoom", false);
  };
}

// solve/input.js
var TWO_DIGITS_MS = 1200;
var FIELDS = "input, select, textarea, dialog";
var firstDigit = null;
function takeInput(current2, onChange) {
  const changed = (isDone = true) => {
    const grid = current2();
    grid.show();
    if (isDone) byId("said").textContent = grid.describe(grid.selected);
    onChange();
  };
  const edit = (change) => {
    if (current2().isLocked) return;
    change(current2());
    changed();
  };
  const edits = {
    erase: (grid) => grid.erase(),
    undo: (grid) => grid.sheet.undo(),
    redo: (grid) => grid.sheet.redo(),
    clear: (grid) => grid.sheet.replace(grid.sheet.blank)
  };
  for (const [id, change] of Object.entries(edits)) {
    byId(id).addEventListener("click", () => edit(change));
  }
  byId("pencil").addEventListener("click", () => toggle("pencil"));
  byId("zoom").addEventListener("click", () => toggle("zoom"));
  byId("grid").addEventListener("click", ({ target }) => {
    const cell = dataIn(target, "cell");
    if (cell) current2().select(Number(cell));
  });
  byId("grid").addEventListener("focusin", ({ target }) => {
    current2().moveTo(Number(dataIn(target, "cell") ?? current2().selected));
    current2().show();
  });
  byId("pad").addEventListener("click", ({ target }) => {
    const [number, side] = [dataIn(target, "number"), dataIn(target, "side")];
    if (number) edit((grid) => "enter" in grid && grid.enter(Number(number), isOn("pencil")));
    if (side) edit((grid) => "extend" in grid && grid.extend(SIDES2[side], isOn("pencil")));
  });
  byId("entry").addEventListener("mousedown", (event) => event.preventDefault());
  document.addEventListener("pointerdown", () => {
    firstDigit = null;
  });
  document.addEventListener("keydown", (event) => {
    if (event.target instanceof Element && event.target.closest(FIELDS)) return;
    const [grid, key] = [current2(), event.key.toLowerCase()];
    const isInGrid = dataIn(event.target, "cell") !== null;
    const isCommand = event.ctrlKey || event.metaKey;
    const number = isCommand || event.altKey ? null : numberTyped(event, grid.typable[1]);
    const side = SIDES2[key.replace("arrow", "")];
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
    const grid = current2();
    return "startStroke" in grid && !grid.isLocked ? grid : null;
  };
  takeGestures(drawable, changed);
  takePasting(async (text) => {
    const grid = current2();
    const numbers = await answerIn(text, grid.puzzle);
    if (grid !== current2() || grid.isBeingProven) return;
    if (grid.isCovered) {
      grid.isCovered = false;
      grid.lay();
    }
    edit(({ sheet }) => sheet.replace(numbers));
    byId("said").textContent = "The grid is pasted.";
  }, onChange);
}
function numberTyped({ key, code }, most) {
  const digit = /^\d$/.exec(key)?.[0] ?? /^Digit(\d)$/.exec(code)?.[1];
  const number = Number.parseInt(digit ?? (key.length === 1 ? key : ""), 36);
  return number <= most ? number : null;
}
function type(grid, typedNumber, { shiftKey, key, timeStamp: at }) {
  if (!("enter" in grid)) return;
  const isMark = isOn("pencil") || shiftKey && !/^[\da-z]$/i.test(key);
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
function moveBy(grid, key, side) {
  const { rows, columns, selected } = grid;
  const [row, column] = [Math.floor(selected / columns), selected % columns];
  const step = side ?? { home: [0, -column], end: [0, columns - 1 - column] }[key];
  if (!step) return false;
  grid.select((row + step[0] + rows) % rows * columns + (column + step[1] + columns) % columns);
  return true;
}
function toggle(id) {
  turn(id, !isOn(id));
  byId("said").textContent = `${byId(id).textContent} ${isOn(id) ? "on" : "off"}`;
}
function dataIn(target, name) {
  const holder = target instanceof Element ? target.closest(`[data-${name}]`) : null;
  return holder?.getAttribute(`data-${name}`) ?? null;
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
  const style = rules.map((rule) => rule.cssText).join("");
  const grid = new Image();
  const drawing = "svg" in puzzle ? puzzle.svg : drawSudoku(puzzle, style);
  grid.src = `data:image/svg+xml,${encodeURIComponent(drawing)}`;
  await grid.decode();
  const scale = INNER / Math.max(grid.width, grid.height);
  const [width, height] = [grid.width * scale, grid.height * scale];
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
    `${rulesOf2(puzzle)}${provenClues(puzzle)}`,
    "Ask for the twodecks proof. Like this picture, it shows no answer."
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
  pen.strokeRect(left - 14, nameLine - 32, writeGiven(pen, name, left, nameLine) + 28, 64);
  use(`${NOTE_SIZE}px`, "--quiet");
  for (const [i, line] of notes.entries()) pen.fillText(line, EDGE, notesTop + i * NOTE_STEP);
  return canvas;
}
function drawSudoku(puzzle, style) {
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
  return new XMLSerializer().serializeToString(drawing);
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
  return `${name.match(/[\p{L}\p{M}\p{N}]+/gu)?.join("-") ?? "puzzle"}.${ending}`;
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

// solve/desk.js
var PUZZLES = [];
var nameField = typed("name", HTMLInputElement);
var choice = typed("choice", HTMLSelectElement);
var grids = [];
var shares = /* @__PURE__ */ new Map();
var place = "";
function openDesk(ownPlace, prove) {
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
      byId("prove").setAttribute("aria-disabled", "true");
      const bar = html("progress", { id: "progress" });
      tell(html("label", { class: "quiet" }, "Proving…", bar));
      const showShare = (share) => bar.setAttribute("value", String(share));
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
async function chosenName() {
  const name = nameField.value.replace(/^[\s\p{Bidi_C}]+|[\s\p{Bidi_C}]+$/gu, "");
  const readings = await Promise.allSettled(PUZZLES.map((puzzle) => answerIn(name, puzzle)));
  const isGrid = holdsSavedPuzzle(name) || readings.some(({ status }) => status === "fulfilled");
  if (name !== "" && !isGrid) return name;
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
function showShares() {
  const share = shares.get(chosenPuzzle());
  byId("sharing").replaceChildren(...share?.typedName === nameField.value ? share.things : []);
}
function present(grid) {
  const { puzzle } = grid;
  const { title, author } = puzzle;
  byId("title").textContent = title;
  byId("author").replaceChildren("Set", ...byline(author));
  byId("author").hidden = !author;
  document.title = `${title} · twodecks`;
  byId("rules").textContent = `${rulesOf2(puzzle)} Then prove it, without showing any of it.`;
  listClues(byId("clues"), puzzle, true);
  grid.lay();
  tell();
  showShares();
  warmUp(puzzle.protocol);
}
function tellProgress(grid) {
  if (grid.isSolved) tellQuietly(notice("accepted", "Solved.", "Now press Prove."));
  else if (grid.broken) tellIfBroken(grid);
  else byId("outcome").replaceChildren();
}
function tellIfBroken({ broken }) {
  if (broken) tellQuietly(notice("rejected", "", broken));
}
function tellQuietly(said) {
  if (byId("outcome").textContent !== said.textContent) byId("outcome").replaceChildren(said);
}
function solutionIn(grid) {
  try {
    return grid.solution();
  } catch (error) {
    throw new Error(`${sentence(error)} Nothing has left this page.`);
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
    takeFiles([...chooser.files ?? []]);
    chooser.value = "";
  });
  document.addEventListener("dragover", (event) => event.preventDefault());
  document.addEventListener("drop", (event) => {
    event.preventDefault();
    const files = [...event.dataTransfer?.files ?? []];
    const text = event.dataTransfer?.getData("text") ?? "";
    if (files.length > 0) takeFiles(files);
    else if (event.target === box || holdsProof(text)) takeMessage(text);
    else takeAsAnswer(text);
  });
  box.addEventListener("input", () => takeMessage(box.value));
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
async function takeMessage(message) {
  check(message);
  if (await takeAsAnswer(message)) check("");
}
async function takeFiles(files) {
  const isAnswer = files.length === 1 && await takeFileAsAnswer(files[0]).catch(() => false);
  if (!isAnswer) check("", files);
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
async function play(puzzle, name, numbers, onProgress) {
  for (let tries = 0; ; tries++) {
    try {
      const start = await ask("nonce", JSON.stringify({ name, puzzle: puzzle.id }));
      const nonce = Uint8Array.from(start.nonce.match(/../g), (it) => Number(`0x${it}`));
      const run = { protocol: start.protocol, name: start.name, nonce };
      const verdict = await ask("proof", await makeProof(puzzle, run, numbers, onProgress));
      return { ...verdict, protocol: run.protocol, prover: run.name };
    } catch (error) {
      if (!(error instanceof Passing) || tries === PAUSES_MS.length) throw error;
      await new Promise((resolve) => setTimeout(resolve, PAUSES_MS[tries]));
    }
  }
}
async function proveToRoom(puzzle, name, numbers, onProgress) {
  const run = await play(puzzle, name, numbers, onProgress).catch((error) => {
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
  const isPencil = "input" in puzzle;
  const hasCards = !isPencil || !["fast", "short"].includes(protocol);
  const watch = hasCards ? "Watch your cards" : "See what was checked";
  const link = html("a", { href: `board#run-${id}`, target: "_blank" }, watch);
  const words = [
    " solved ",
    boxed("title", puzzle.title),
    `, and showed none of the answer.${provenClues(puzzle)} `,
    protocol === "short" && !isPencil ? NO_CARDS : link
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
async function enter(request) {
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
  () => enter(async () => {
    const name = await chosenName();
    await ask("join", JSON.stringify({ name }));
    return name;
  })
);
byId("moving").addEventListener("submit", (event) => {
  event.preventDefault();
  enter(async () => {
    const code = typed("move-code", HTMLInputElement).value;
    const { name } = await ask("move", JSON.stringify({ code }));
    setName(name);
    await showOwnResults();
    typed("changing", HTMLDetailsElement).open = false;
    return name;
  });
});
