// The form that starts a run, where the operator allows it.

import * as api from "./api.js";
import { byId, complain, html, typed } from "./dom.js";

const PASTED = "pasted";

const puzzle = typed("puzzle", HTMLSelectElement);
const protocol = typed("protocol", HTMLSelectElement);
const prover = typed("prover", HTMLSelectElement);
const button = typed("start", HTMLButtonElement);

/** @param {import("./types.js").Offer} offer */
export function offerRuns({ protocols, provers, pasting }) {
  byId("starter").hidden = false;
  protocol.append(
    option("", "The usual one for the puzzle"),
    ...protocols.map((it) => option(it, it)),
  );
  prover.append(...provers.map(({ name, description }) => option(name, description)));
  if (pasting) puzzle.append(option(PASTED, "Paste your own…"));
  puzzle.addEventListener("change", () => {
    byId("paste-field").hidden = puzzle.value !== PASTED;
  });
  byId("starter").addEventListener("submit", (event) => {
    event.preventDefault();
    start();
  });
}

/** @param {import("./types.js").PuzzleSummary[]} puzzles */
export function offerPuzzles(puzzles) {
  puzzle.append(
    ...puzzles.map(({ number, title }) => option(String(number), `${number}. ${title}`)),
  );
}

async function start() {
  const label = button.textContent;
  button.disabled = true;
  button.textContent = "Playing…";
  complain("refusal");
  try {
    const text = typed("paste", HTMLTextAreaElement).value;
    const run = await api.start({
      ...(puzzle.value === PASTED ? { text } : { puzzle: Number(puzzle.value) }),
      protocol: protocol.value || undefined,
      prover: prover.value,
    });
    location.hash = `run-${run.id}`;
  } catch (error) {
    complain("refusal", error);
  } finally {
    button.disabled = false;
    button.textContent = label;
  }
}

/**
 * @param {string} value
 * @param {string} text
 */
function option(value, text) {
  return html("option", { value }, text);
}
