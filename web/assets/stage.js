// Puts a run or a bare puzzle on the tables, with its sentence, counters and verdict.

import { proofAddress } from "./api.js";
import { faceName } from "./card.js";
import { listClues } from "./clues.js";
import { control, showPlaying, showPosition } from "./controls.js";
import { boxed, byId, byline, complain, html, typed } from "./dom.js";
import { Inspector } from "./inspector.js";
import { Player } from "./player.js";
import { Table } from "./table.js";
import { credit, explain, MARKS, NO_CARDS } from "./verdict.js";

/**
 * @typedef {import("./types.js").Frame} Frame
 * @typedef {import("./types.js").Front} Front
 * @typedef {import("./types.js").Outline} Outline
 * @typedef {Outline["puzzle"]} Puzzle
 */

/** @type {Inspector} */
const inspector = new Inspector(() => realTable);
const [realTable, simulatedTable] = ["real", "simulated"].map(
  (id) => new Table(byId(id), (table, card) => inspector.select(table, card)),
);

/** @param {Puzzle} puzzle */
export function stagePuzzle(puzzle) {
  clear(puzzle, [], false);
  byId("heading").replaceChildren(boxed("title", puzzle.title), ...byline(puzzle.author));
  const rules = "rules" in puzzle ? `${puzzle.rules} ` : "";
  tell("The puzzle", `${rules}Everyone can see this much. Pick a verdict to watch its run.`);
}

/** @param {Outline} outline */
export function stageRun(outline) {
  const { run, puzzle, frames, deck } = outline;
  // In `fast` the cards never leave the grid.
  clear(puzzle, deck, frames > 0 && run.protocol !== "fast");
  const [title, protocol] = [boxed("title", run.title), html("bdi", {}, run.protocol)];
  const { name, standing } = credit(run);
  // The standing comes first, where no name can push it out of sight.
  const author = byline(puzzle.author);
  byId("heading").replaceChildren(title, ...author, " · ", protocol, ` · ${standing} `, name);
  byId("verdict").className = run.verdict;
  byId("verdict").replaceChildren(html("b", {}, MARKS[run.verdict]), " ", explain(run));
  if (frames === 0) {
    if ("rules" in puzzle && ["fast", "short"].includes(run.protocol)) {
      const what = `Whether the prover knows an answer to this: “${puzzle.rules}”`;
      tell("What was checked", `${what} One argument covers every rule, so it has no cards.`);
    } else tell("Nothing to replay", whyNoCards(outline));
    byId("verdict").hidden = false;
    byId("controls").hidden = true;
    return;
  }
  byId("tools").hidden = byId("counters").hidden = false;
  byId("real-faces-switch").hidden = deck.length === 0;
  byId("download").setAttribute("href", proofAddress(run.id));
  control(
    new Player(outline, {
      show: (real, simulated, duration) => {
        const areReal = deck.length > 0 && typed("real-faces", HTMLInputElement).checked;
        const notes = { legend: legendFor(outline, areReal), labels: real.labels };
        realTable.hasRealFaces = simulatedTable.hasRealFaces = areReal;
        realTable.show(real.cards, duration, notes);
        simulatedTable.show(simulated?.cards ?? [], duration, notes);
        inspector.refresh();
        caption(
          areReal ? { ...real, sentence: withRealFaces(real.sentence, deck) } : real,
          outline,
        );
      },
      showPlaying,
      fail: (error) => complain("trouble", error),
    }),
  );
}

/** Leaves the tables as they are, and lets go of the keys. */
export function leaveStage() {
  control(null);
}

/** @param {Outline} outline */
function whyNoCards({ run, puzzle }) {
  if (run.protocol === "short") return NO_CARDS;
  return run.full_grid && puzzle.cells.some((cell) => cell === 0)
    ? "A full grid may be a solution, so its digits and cards are not shown."
    : "The verifier has not kept the cards of this run.";
}

/**
 * What is written where the cards are checked.
 * @param {Outline} outline
 * @param {boolean} areFacesReal
 */
function legendFor({ run: { protocol }, deck }, areFacesReal) {
  if (protocol === "strips") return "A strip has the colour of its run  ·  t: tags  ·  x: helpers";
  if (protocol === "links") return "A pile is a name, then a pointer →  ·  x: helpers";
  if (protocol.startsWith("piles")) {
    if (areFacesReal) return "Each cell has its own card, and each pile is a number";
    return "r1c3: the card of row 1, column 3  ·  x, y: helpers";
  }
  if (!protocol.startsWith("method")) return "Cards are scrambled and checked here";
  if (areFacesReal) return withRealFaces("a3 is the 3 of block A, and b3 of block B", deck);
  return "a3: the 3 of block A  ·  x, y: helpers  ·  p, q: markers";
}

/**
 * @param {string} words
 * @param {Front[]} deck
 */
function withRealFaces(words, deck) {
  return words.replace(/\b[a-z]\d\b/g, (label) => {
    const front = deck.find((it) => it.label === label);
    return front ? faceName(front) : label;
  });
}

/**
 * @param {Puzzle} puzzle
 * @param {Front[]} deck
 * @param {boolean} hasBench
 */
function clear(puzzle, deck, hasBench) {
  control(null);
  showPosition(0);
  for (const id of ["tools", "counters", "verdict", "trouble"]) byId(id).hidden = true;
  byId("controls").hidden = false;
  for (const table of [realTable, simulatedTable]) table.lay(puzzle, deck, hasBench);
  listClues(byId("clues"), puzzle, false);
  inspector.select(realTable, null);
}

/**
 * @param {Frame} frame
 * @param {Outline} outline
 */
function caption(frame, { frames, phases }) {
  const phase = phases.filter(({ first_frame }) => first_frame <= frame.index).length;
  tell(`${frame.phase} · phase ${phase} of ${phases.length}`, frame.sentence);
  // The verdict says the same as a rejected move's sentence.
  byId("sentence").hidden = frame.rejected;
  byId("verdict").hidden = frame.index < frames - 1;
  const { cards_used: cards, shuffles, cards_turned: turned, moves } = frame;
  for (const [name, count] of Object.entries({ cards, shuffles, turned, moves })) {
    byId(`count-${name}`).textContent = count.toLocaleString("en");
  }
  showPosition(frame.index);
  complain("trouble");
}

/**
 * @param {string} phase
 * @param {string} sentence
 */
function tell(phase, sentence) {
  byId("phase").textContent = phase;
  byId("sentence").textContent = sentence;
  byId("sentence").hidden = false;
}
