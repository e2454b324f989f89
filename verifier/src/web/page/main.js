// Starts the page. The address's fragment says what is on the table: #run-7 or #puzzle-2.

import * as api from "./api.js";
import { followRuns, listPuzzles, markCurrent } from "./board.js";
import { complain } from "./dom.js";
import { stagePuzzle, stageRun } from "./stage.js";
import { offerPuzzles, offerRuns } from "./starter.js";

async function showFragment() {
  const wanted = location.hash;
  const [, kind, number] = /^#(run|puzzle)-(\d+)$/.exec(wanted) ?? [];
  markCurrent();
  if (kind === "run") {
    const outline = await api.outline(Number(number));
    if (wanted === location.hash) stageRun(outline);
  } else {
    const chosen = kind ? Number(number) : (await api.puzzles(1)).puzzles[0]?.number;
    if (chosen === undefined) return;
    const puzzle = await api.puzzle(chosen);
    if (wanted === location.hash) stagePuzzle(puzzle);
  }
}

async function fillSide() {
  followRuns((newest) => {
    if (location.hash === "") location.replace(`#run-${newest.id}`);
  });
  const [offer] = await Promise.all([api.offer(), listPuzzles(offerPuzzles)]);
  if (offer) offerRuns(offer);
}

/** @param {unknown} error */
function report(error) {
  complain("trouble", error);
}

window.addEventListener("hashchange", () => {
  window.scrollTo(0, 0);
  showFragment().catch(report);
});
showFragment().catch(report);
fillSide().catch(report);
