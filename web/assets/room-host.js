// Starts the host's page.

import { byId, complain, html } from "./dom.js";
import { counted, followStandings } from "./room-standings.js";
import { UNPROVEN } from "./verdict.js";

/** @param {import("./room-standings.js").Standings} standings */
function show({ closed, link, puzzles, players, results }) {
  byId("link").textContent = link;
  byId("link").setAttribute("href", link);
  byId("open-board").setAttribute("href", `${link}board`);
  byId("close").hidden = closed;
  byId("reopen").hidden = !closed;
  const state = closed ? "closed, and takes no names or proofs" : "open";
  const warning = puzzles.some(({ unproven_rules }) => unproven_rules) ? ` ${UNPROVEN}` : "";
  byId("count").textContent =
    `The room is ${state}. It has ${counted(players.length, "player")}.${warning}`;
  /** @type {Map<number, number>} */
  const solved = new Map();
  for (const { player } of results) solved.set(player, (solved.get(player) ?? 0) + 1);
  const rows = players.map(({ id, name }) => {
    const attributes = { type: "button", id: `remove-${id}`, "aria-label": `Remove ${name}` };
    const remove = html("button", attributes, "Remove");
    remove.addEventListener("click", () => {
      if (confirm(`Remove this player and their results?\n\n${name}`))
        order("DELETE", `players/${id}`);
    });
    const cells = [html("bdi", {}, name), `${solved.get(id) ?? 0} of ${puzzles.length}`, remove];
    return html("tr", {}, ...cells.map((cell) => html("td", {}, cell)));
  });
  byId("players").replaceChildren(...rows);
}

/**
 * @param {"POST" | "DELETE"} method
 * @param {string} path
 */
async function order(method, path) {
  const response = await fetch(`api/${path}`, { method }).catch(() => null);
  if (response?.ok) return complain("trouble");
  const refusal = await response?.json().catch(() => null);
  complain(
    "trouble",
    new Error(`That was not done: ${refusal?.error ?? "the room does not answer"}.`),
  );
}

for (const id of ["close", "reopen"]) byId(id).addEventListener("click", () => order("POST", id));
followStandings(show);
