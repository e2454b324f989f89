// Puts a run or a bare puzzle on the tables, with its sentence, counters and verdict.

import { proofAddress } from "./api.js";
import { control, showPlaying, showPosition } from "./controls.js";
import { boxed, byId, complain, html } from "./dom.js";
import { Inspector } from "./inspector.js";
import { Player } from "./player.js";
import { Table } from "./table.js";
import { credit, explain, MARKS } from "./verdict.js";

/**
 * @typedef {import("./types.js").Frame} Frame
 * @typedef {import("./types.js").Outline} Outline
 * @typedef {import("./types.js").Puzzle} Puzzle
 */

/** @type {Inspector} */
const inspector = new Inspector(() => realTable);
const [realTable, simulatedTable] = ["real", "simulated"].map(
  (id) => new Table(byId(id), (table, card) => inspector.select(table, card)),
);

/** @param {Puzzle} puzzle */
export function stagePuzzle(puzzle) {
  clear(puzzle, null);
  byId("heading").replaceChildren(boxed("title", puzzle.title));
  tell("The puzzle", "Everyone can see this much. Pick a verdict to watch the cards of its run.");
}

/** @param {Outline} outline */
export function stageRun(outline) {
  const { run, puzzle, frames } = outline;
  clear(puzzle, frames > 0 ? legendFor(run.protocol) : null);
  const [title, protocol] = [boxed("title", run.title), html("bdi", {}, run.protocol)];
  const { name, standing } = credit(run);
  // The standing comes first, where no name can push it out of sight.
  byId("heading").replaceChildren(title, " · ", protocol, ` · ${standing} `, name);
  byId("verdict").className = run.verdict;
  byId("verdict").replaceChildren(html("b", {}, MARKS[run.verdict]), " ", explain(run));
  if (frames === 0) {
    const isHidden = run.full_grid && puzzle.cells.includes(0);
    const why = isHidden
      ? "A full grid may be a solution, so its digits and cards are not shown."
      : "The verifier has not kept the cards of this run.";
    tell("Nothing to replay", why);
    byId("verdict").hidden = false;
    return;
  }
  byId("tools").hidden = byId("counters").hidden = false;
  byId("download").setAttribute("href", proofAddress(run.id));
  control(
    new Player(outline, {
      show: (real, simulated, duration) => {
        realTable.show(real.cards, duration);
        simulatedTable.show(simulated?.cards ?? [], duration);
        inspector.refresh();
        caption(real, outline);
      },
      showPlaying,
      fail: (error) => complain("trouble", error),
    }),
  );
}

/**
 * What is written where the cards are checked. In `fast` they never leave the grid.
 * @param {string} protocol
 */
function legendFor(protocol) {
  if (protocol === "fast") return null;
  if (!protocol.startsWith("method")) return "Cards are scrambled and checked here";
  return "a3: the 3 of block A  ·  x, y: helpers  ·  p, q: markers";
}

/**
 * @param {Puzzle} puzzle
 * @param {string | null} legend
 */
function clear(puzzle, legend) {
  control(null);
  showPosition(0);
  for (const id of ["tools", "counters", "verdict", "trouble"]) byId(id).hidden = true;
  for (const table of [realTable, simulatedTable]) table.lay(puzzle, legend);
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
