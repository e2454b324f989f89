// Starts a room's board. With #run-7 in its address, it replays that run beside the standings.

import { outline } from "./api.js";
import { boxed, byId, byline, complain, counted, html } from "./dom.js";
import { showList, showText } from "./room-list.js";
import { followRounds, showClock } from "./room-rounds.js";
import { followStandings } from "./room-standings.js";
import { leaveStage, stageRun } from "./stage.js";
import { NO_CARDS, UNPROVEN } from "./verdict.js";

/**
 * @typedef {import("./room-standings.js").Standings} Standings
 * @typedef {{run: number, place: number, at: number}} Solved A result, and its place on its puzzle.
 */

/** Nobody scrolls a projector, so the standings take the first of these at which they fit. */
const SCALES = [1, 0.9, 0.8, 0.72, 0.65, 0.58, 0.5];
/** A flood of names must not push the ranking into small print. */
const MAX_STILL_SOLVING = 60;
/** With more results than this, the standings need the room more than the QR code does. */
const MAX_BESIDE_A_LARGE_CODE = 60;

/** @param {Standings} standings */
function show({ closed, link, short_link, puzzles, players, results, ranking }) {
  showText(byId("link"), link);
  showText(byId("short-link"), short_link.replace("http://", ""));
  byId("closed").hidden = !closed;
  showText(
    byId("count"),
    `${counted(players.length, "player")} · ${counted(results.length, "proof")} accepted`,
  );
  const numbered = puzzles.map((puzzle, i) => ({ ...puzzle, number: i + 1 }));
  showList(byId("legend"), numbered, legendEntry);
  byId("legend").classList.toggle("single", puzzles.length === 1);
  byId("unproven").hidden = !puzzles.some((puzzle) => puzzle.unproven_rules);

  /** @type {Map<number, (Solved | null)[]>} */
  const solved = new Map(ranking.map(({ player }) => [player, puzzles.map(() => null)]));
  const columns = new Map(puzzles.map(({ id }, column) => [id, { column, solvers: 0 }]));
  for (const { player, puzzle, run, finished_unix_ms: at } of results) {
    const [row, found] = [solved.get(player), columns.get(puzzle)];
    if (row && found) row[found.column] = { run, place: ++found.solvers, at };
  }
  const isContest = puzzles.some((puzzle) => puzzle.round);
  const hasReplays = puzzles.some((puzzle) => puzzle.has_replay);
  const rows = ranking.map((it) => ({ ...it, isContest, solved: solved.get(it.player) ?? [] }));
  showList(byId("ranking"), rows, rankingRow);
  byId("ranking").style.setProperty("--chips", String(puzzles.length > 1 ? puzzles.length : 0));
  byId("nobody").hidden = ranking.length > 0 || puzzles.length === 0;
  const hasPencil = puzzles.some((puzzle) => puzzle.kind);
  const shows = hasPencil ? "see what was checked" : "replay the cards";
  const hint = hasReplays || hasPencil ? `Select a name or a number to ${shows}.` : NO_CARDS;
  showText(byId("hint"), hint);
  // A contest has its title in place of the motto.
  if (hasPencil) byId("motto").querySelector("span")?.replaceChildren("answer");
  byId("hint").hidden = ranking.length === 0;

  const others = players.filter(({ id }) => !solved.has(id));
  const shown = others.slice(0, MAX_STILL_SOLVING);
  showList(byId("solvers"), shown, ({ name }) => html("li", {}, boxed("name", name)));
  showText(
    byId("more"),
    shown.length < others.length ? `and ${others.length - shown.length} more` : "",
  );
  showText(byId("solving-title"), puzzles.length > 0 ? "Still solving" : "Waiting");
  byId("solving").hidden = others.length === 0;
  document.body.classList.toggle(
    "crowded",
    ranking.length * puzzles.length > MAX_BESIDE_A_LARGE_CODE,
  );
  markReplayed();
  fitStandings();
}

function fitStandings() {
  const standings = byId("standings");
  for (const scale of SCALES) {
    standings.style.setProperty("--scale", String(scale));
    if (standings.scrollHeight <= standings.clientHeight) return;
  }
}

/** @param {Standings["puzzles"][number] & {number: number}} puzzle */
function legendEntry({ number, title, author, round, points }) {
  const details = [
    ...(author ? [" Set", ...byline(author)] : []),
    round ? ` ${counted(points, "point")}` : "",
  ];
  const chip = html("span", { class: "chip-of-puzzle" }, String(number));
  return html("li", {}, chip, html("bdi", {}, title), html("small", {}, ...details));
}

/** @param {Standings["ranking"][number] & {isContest: boolean, solved: (Solved | null)[]}} rank */
function rankingRow({ place, player, name, points, last_unix_ms, isContest, solved }) {
  const last = solved.find((it) => it?.at === last_unix_ms);
  const replay = { id: `row-${player}`, href: `#run-${last?.run}`, title: "See the run" };
  const when = { datetime: new Date(last_unix_ms).toISOString() };
  return html(
    "li",
    {},
    html("b", {}, String(place)),
    html("a", replay, html("bdi", {}, name)),
    html("span", { class: "chips" }, ...(solved.length > 1 ? solved.map(chipOf) : [])),
    html("strong", {}, isContest ? String(points) : ""),
    html("time", when, timeOf(last_unix_ms)),
  );
}

/**
 * @param {Solved | null} solved
 * @param {number} column
 */
function chipOf(solved, column) {
  if (!solved) return html("span", { class: "chip-of-puzzle unsolved" });
  const title = `Puzzle ${column + 1}: place ${solved.place}, at ${timeOf(solved.at)}`;
  const link = {
    class: "chip-of-puzzle",
    id: `chip-${solved.run}`,
    href: `#run-${solved.run}`,
    title,
  };
  return html("a", link, String(column + 1));
}

/** @param {number} unixMs */
function timeOf(unixMs) {
  const when = new Date(unixMs);
  return when.toDateString() === new Date().toDateString()
    ? when.toLocaleTimeString([], { hourCycle: "h23" })
    : when.toLocaleString([], { dateStyle: "short", timeStyle: "short", hourCycle: "h23" });
}

function markReplayed() {
  for (const link of byId("ranking").querySelectorAll("a")) {
    const current = link.hash === location.hash ? "true" : null;
    if (link.ariaCurrent !== current) link.ariaCurrent = current;
  }
}

async function replayFragment() {
  const wanted = location.hash;
  const [, run] = /^#run-(\d+)$/.exec(wanted) ?? [];
  leaveStage();
  document.body.classList.toggle("replaying", run !== undefined);
  markReplayed();
  if (run === undefined) return fitStandings();
  try {
    const found = await outline(Number(run));
    if (wanted !== location.hash) return;
    window.scrollTo(0, 0);
    stageRun(found);
    byId("play").click();
  } catch (error) {
    complain("trouble", error);
  }
}

window.addEventListener("hashchange", replayFragment);
window.addEventListener("resize", fitStandings);
replayFragment();
followStandings(show);
byId("unproven").textContent = UNPROVEN;
followRounds((contest) => {
  const wasHidden = byId("clock").hidden;
  showText(byId("motto"), contest.title);
  showClock(byId("clock"), contest);
  if (wasHidden) fitStandings();
});
