// Starts the page. The address's fragment says what it shows: #run-7, #puzzle-2 or #lesson-1.

import * as api from "./api.js";
import { followRuns, listPuzzles, markCurrent } from "./board.js";
import { complain } from "./dom.js";
import { offerLesson, teach } from "./lesson.js";
import { leaveStage, stagePuzzle, stageRun } from "./stage.js";
import { offerPuzzles, offerRuns } from "./starter.js";

const offered = api.offer();

async function showFragment() {
  const wanted = location.hash;
  const [, kind, number] = /^#(run|puzzle)-(\d+)$/.exec(wanted) ?? [];
  const [, part] = /^#lesson-([1-4])$/.exec(wanted) ?? [];
  // The lesson needs provers for a puzzle of its own, which only the demo has.
  const isLesson = part !== undefined && (await offered)?.pasting;
  if (wanted !== location.hash) return;
  teach(isLesson ? Number(part) : null);
  if (isLesson) return leaveStage();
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
  const [offer] = await Promise.all([offered, listPuzzles(offerPuzzles)]);
  if (offer) offerRuns(offer);
  if (offer?.pasting) offerLesson();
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
