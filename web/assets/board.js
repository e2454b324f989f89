// The lists of verdicts and of puzzles.

import * as api from "./api.js";
import { boxed, byId, complain, html } from "./dom.js";
import { listen } from "./news.js";
import { credit, MARKS } from "./verdict.js";

/**
 * @typedef {import("./types.js").Run} Run
 * @typedef {import("./types.js").PuzzleSummary} PuzzleSummary
 */

/** A board that is left open for days keeps no more rows than this, unless asked to. */
const MAX_LIVE_ROWS = 200;

/** @type {Run[]} Newest first. */
let runs = [];

/**
 * Keeps the list of verdicts up to date.
 * @param {(newest: Run) => void} onNews
 */
export function followRuns(onNews) {
  /** @param {Run} run */
  const addNew = (run) => {
    const isFull = runs.length >= MAX_LIVE_ROWS;
    if (isFull) runs.pop();
    addRuns([run], isFull || !byId("older-runs").hidden);
    onNews(runs[0]);
  };
  const catchUp = async () => {
    const page = await api.runs();
    addRuns(page.runs, page.more);
    if (runs.length > 0) onNews(runs[0]);
  };
  const startAfresh = () => {
    runs = [];
    catchUp().catch((error) => complain("trouble", error));
  };
  listen(addNew, startAfresh, (isLive) => {
    byId("live").textContent = isLive ? "● live" : "○ not connected";
  });
  onClick("older-runs", async () => {
    const page = await api.runs(runs[runs.length - 1].id);
    addRuns(page.runs, page.more);
  });
}

/**
 * Lists the first puzzles, and more when asked.
 * @param {(puzzles: PuzzleSummary[]) => void} onPage
 */
export function listPuzzles(onPage) {
  const list = byId("puzzles");
  let next = 1;
  const addPage = async () => {
    const { puzzles, total } = await api.puzzles(next);
    for (const { number, title, size, givens, description } of puzzles) {
      next = number + 1;
      const words = description ?? `${size}×${size}, ${givens} given`;
      const facts = html("span", { class: "quiet" }, words);
      list.append(row(`#puzzle-${number}`, html("span", {}, boxed("title", title)), facts));
    }
    byId("more-puzzles").hidden = list.childElementCount >= total;
    markCurrent();
    onPage(puzzles);
  };
  onClick("more-puzzles", addPage);
  return addPage();
}

export function markCurrent() {
  for (const link of document.querySelectorAll(".list a")) {
    if (link.getAttribute("href") === location.hash) link.setAttribute("aria-current", "true");
    else link.removeAttribute("aria-current");
  }
}

/**
 * @param {Run[]} added
 * @param {boolean} hasOlder
 */
function addRuns(added, hasOlder) {
  runs = [...new Map([...runs, ...added].map((run) => [run.id, run])).values()];
  runs.sort((a, b) => b.id - a.id);
  byId("runs").replaceChildren(...runs.map(runRow));
  byId("no-runs").hidden = runs.length > 0;
  byId("older-runs").hidden = !hasOlder;
  markCurrent();
}

/** @param {Run} run */
function runRow(run) {
  const { id, verdict, title, protocol, finished, unproven_rules } = run;
  const { name, standing } = credit(run);
  const time = new Date(finished);
  const clock = time.toLocaleTimeString([], { timeStyle: "short" });
  return row(
    `#run-${id}`,
    html("span", {}, name),
    html("span", { class: `mark ${verdict}` }, MARKS[verdict]),
    html("span", { class: "quiet" }, standing),
    html("time", { class: "quiet", datetime: time.toISOString() }, clock),
    html("span", { class: "quiet wide" }, `${protocol} · `, boxed("title", title)),
    ...(unproven_rules ? [html("span", { class: "quiet wide" }, "Some rules are not proven")] : []),
  );
}

/**
 * @param {string} href
 * @param {Node[]} cells
 */
function row(href, ...cells) {
  return html("li", {}, html("a", { href }, ...cells));
}

/**
 * @param {string} id
 * @param {() => Promise<void>} load
 */
function onClick(id, load) {
  byId(id).addEventListener("click", () => {
    // Hidden while it loads, so that a second click cannot add the same page again.
    byId(id).hidden = true;
    load().catch((error) => {
      byId(id).hidden = false;
      complain("trouble", error);
    });
  });
}
