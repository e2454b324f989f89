// Starts a room's board. With #run-7 in its address, it replays that run beside the standings.

import { outline } from "./api.js";
import { boxed, byId, byline, complain, html } from "./dom.js";
import { counted, followStandings } from "./room-standings.js";
import { leaveStage, stageRun } from "./stage.js";
import { UNPROVEN } from "./verdict.js";

/** @typedef {import("./room-standings.js").Standings} Standings */

/** Nobody scrolls a projector, so the standings take the first of these at which they fit. */
const SCALES = [1, 0.85, 0.72, 0.6, 0.5];

/** @param {Standings} standings */
function show({ closed, link, puzzles, players, results }) {
  byId("link").textContent = link;
  byId("closed").hidden = !closed;
  const names = new Map(players.map(({ id, name }) => [id, name]));
  const sections = puzzles.map(({ id, title, author, unproven_rules }) => {
    const rows = results
      .filter(({ puzzle }) => puzzle === id)
      .map((result, i) => row(i + 1, names.get(result.player) ?? "", result));
    const list =
      rows.length > 0 ? html("ol", {}, ...rows) : html("p", { class: "quiet" }, "Nobody yet.");
    const warning = unproven_rules ? html("p", { class: "notice inconclusive" }, UNPROVEN) : "";
    const credit = author ? html("p", { class: "quiet" }, "Set", ...byline(author)) : "";
    return html("section", {}, html("h2", {}, html("bdi", {}, title)), credit, warning, list);
  });
  byId("results").replaceChildren(...sections);
  byId("hint").hidden = results.length === 0;
  const solvers = new Set(results.map(({ player }) => player));
  const others = players.filter(({ id }) => !solvers.has(id));
  byId("solvers").replaceChildren(...others.map(({ name }) => html("li", {}, boxed("name", name))));
  byId("solving").hidden = others.length === 0;
  byId("count").textContent =
    `${counted(players.length, "player")} · ${counted(results.length, "proof")} accepted`;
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

/**
 * @param {number} place
 * @param {string} name
 * @param {Standings["results"][number]} result
 */
function row(place, name, { run, finished_unix_ms }) {
  const when = new Date(finished_unix_ms);
  const isToday = when.toDateString() === new Date().toDateString();
  const shown = isToday
    ? when.toLocaleTimeString()
    : when.toLocaleString([], { dateStyle: "short", timeStyle: "short" });
  const cells = [
    html("b", {}, String(place)),
    html("bdi", {}, name),
    html("time", { datetime: when.toISOString() }, shown),
  ];
  return html(
    "li",
    {},
    html("a", { id: `row-${run}`, href: `#run-${run}`, title: "Replay the cards" }, ...cells),
  );
}

function markReplayed() {
  for (const link of byId("results").querySelectorAll("a")) {
    link.setAttribute("aria-current", String(link.hash === location.hash));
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
