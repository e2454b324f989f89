// Starts the host's page.

import { boxed, byId, complain, counted, html, typed } from "./dom.js";
import { showList, showText } from "./room-list.js";
import { countdown, fetchSoon, followRounds, stateOf } from "./room-rounds.js";
import { followStandings } from "./room-standings.js";
import { UNPROVEN } from "./verdict.js";

/** @typedef {{id: number, name: string}} Player */

/** @param {import("./room-standings.js").Standings} standings */
async function show({ closed, link, short_link, puzzles, players, results }) {
  for (const [id, address] of [
    ["link", link],
    ["short-link", short_link],
  ]) {
    showText(byId(id), address);
    byId(id).setAttribute("href", address);
  }
  byId("open-board").setAttribute("href", `${link}board`);
  byId("close").hidden = closed;
  byId("reopen").hidden = !closed;
  const state = closed ? "closed, and takes no names or proofs" : "open";
  const warning = puzzles.some(({ unproven_rules }) => unproven_rules) ? ` ${UNPROVEN}` : "";
  showText(
    byId("count"),
    `The room is ${state}. It has ${counted(players.length, "player")}.${warning}`,
  );
  /** @type {Map<number, number>} */
  const counts = new Map();
  for (const { player } of results) counts.set(player, (counts.get(player) ?? 0) + 1);
  const rows = players.map((it) => ({
    ...it,
    solved: `${counts.get(it.id) ?? 0} of ${puzzles.length}`,
  }));
  showList(byId("players"), rows, playerRow);

  const { removed, refused_for_space } = await (await fetchSoon("api/hosting")).json();
  showList(byId("removed"), removed, removedRow);
  byId("removals").hidden = removed.length === 0;
  const full = `The room refused a name or a proof ${counted(refused_for_space, "time")}, for lack of space. Make room on its disk, or restart it with a larger --max-proof-bytes. Then those players must try again.`;
  complain("full", refused_for_space > 0 ? new Error(full) : undefined);
}

/** @param {Player & {solved: string}} player */
function playerRow({ id, name, solved }) {
  const move = button(`move-${id}`, "Move", name, async () => {
    const offer = await order("POST", `players/${id}/move`);
    if (!offer) return;
    byId("mover").replaceChildren(boxed("name", name));
    byId("move-code").textContent = (await offer.json()).code;
    typed("moving", HTMLDialogElement).showModal();
  });
  const remove = button(`remove-${id}`, "Remove", name, () => order("DELETE", `players/${id}`));
  return row([html("bdi", {}, name)], [solved], [move, " ", remove]);
}

/** @param {Player} player */
function removedRow({ id, name }) {
  const restore = () => order("POST", `players/${id}/restore`);
  return row([html("bdi", {}, name)], [button(`restore-${id}`, "Restore", name, restore)]);
}

/** @param {import("./room-rounds.js").Contest} contest */
function showRounds({ title, rounds }) {
  showText(byId("title"), title);
  byId("contest").hidden = false;
  byId("record").hidden = false;
  const rows = rounds.map((round) => {
    const { number, title, minutes, start_unix_ms } = round;
    return { number, title, minutes, isManual: start_unix_ms === null, state: stateOf(round) };
  });
  showList(byId("rounds"), rows, ({ number, title, minutes, isManual, state }) => {
    const start = () => {
      if (confirm(`Start this round? Everyone sees its puzzles at once.\n\n${title}`)) {
        order("POST", `rounds/${number}/start`);
      }
    };
    const extend = () => {
      const minutes = Number(typed("minutes", HTMLInputElement).value);
      if (typed("minutes", HTMLInputElement).reportValidity()) {
        order("POST", `rounds/${number}/extend`, { minutes });
      }
    };
    const actions = [];
    if (isManual) actions.push(button(`start-${number}`, "Start", title, start));
    if (state !== "waiting") actions.push(button(`extend-${number}`, "Extend", title, extend));
    const length = html("small", { class: "quiet" }, ` ${counted(minutes, "minute")}`);
    return row(
      [html("bdi", {}, title), length],
      [html("span", { id: `clock-${number}` })],
      actions,
    );
  });
  for (const round of rounds) showText(byId(`clock-${round.number}`), countdown(round));
}

/** @param {(Node | string)[][]} cells */
function row(...cells) {
  return html("tr", {}, ...cells.map((cell) => html("td", {}, ...cell)));
}

/**
 * @param {string} id
 * @param {string} verb
 * @param {string} object For a screen reader.
 * @param {() => unknown} act
 */
function button(id, verb, object, act) {
  const element = html("button", { type: "button", id, "aria-label": `${verb} ${object}` }, verb);
  element.addEventListener("click", act);
  return element;
}

/**
 * Returns the answer if it was done, and otherwise says why not.
 * @param {"POST" | "DELETE"} method
 * @param {string} path
 * @param {object} [body]
 */
async function order(method, path, body) {
  const request = {
    method,
    headers: { "content-type": "application/json" },
    body: JSON.stringify(body),
  };
  const response = await fetch(`api/${path}`, request).catch(() => null);
  if (response?.ok) {
    complain("trouble");
    return response;
  }
  const refusal = await response?.json().catch(() => null);
  complain(
    "trouble",
    new Error(`That was not done: ${refusal?.error ?? "the room does not answer"}.`),
  );
  byId("trouble").scrollIntoView({ block: "nearest" });
  return null;
}

for (const id of ["close", "reopen"]) byId(id).addEventListener("click", () => order("POST", id));
byId("moved").addEventListener("click", () => typed("moving", HTMLDialogElement).close());
followStandings(show);
followRounds(showRounds);
