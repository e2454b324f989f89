// The lesson: which of its four parts is being taught.

import { byId } from "./dom.js";
import { beTheCheat } from "./lesson-cheat.js";
import { openACard } from "./lesson-commitment.js";
import { Scene } from "./lesson-scene.js";
import { spotTheFake } from "./lesson-simulator.js";
import { beTheVerifier } from "./lesson-verifier.js";

/** Each returns when its visitor wants to go on. */
const PARTS = [
  { title: "You are the verifier", play: beTheVerifier },
  { title: "You are a cheat", play: beTheCheat },
  { title: "Which run is real?", play: spotTheFake },
  { title: "Cards on a network", play: openACard },
];

let visit = new AbortController();

export function offerLesson() {
  byId("invitation").hidden = byId("lesson-link").hidden = false;
  for (const id of ["decline", "learn"]) {
    byId(id).addEventListener("click", () => {
      byId("invitation").hidden = true;
    });
  }
}

/** @param {number | null} part From 1, or null to go back to the table. */
export function teach(part) {
  visit.abort();
  byId("lesson").hidden = part === null;
  byId("watching").hidden = byId("side").hidden = part !== null;
  if (part === null) return;
  for (const [index, link] of [...byId("parts").children].entries()) {
    link.setAttribute("aria-current", index + 1 === part ? "step" : "false");
  }
  byId("part-title").textContent = PARTS[part - 1].title;
  visit = new AbortController();
  play(part, visit.signal);
}

/**
 * @param {number} part
 * @param {AbortSignal} signal
 */
async function play(part, signal) {
  const scene = new Scene(signal);
  try {
    await PARTS[part - 1].play(scene);
    if (part < PARTS.length) location.hash = `lesson-${part + 1}`;
    else byId("leave").click();
  } catch (error) {
    if (signal.aborted) return;
    scene.say(`This part could not be played. ${error instanceof Error ? error.message : ""}`);
    await scene.choose("Try again");
    teach(part);
  }
}
