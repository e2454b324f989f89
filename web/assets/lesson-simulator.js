// The third part: all that a verifier saw of a real run, beside what the simulator made up.

import { faceName, isRed } from "./card.js";
import { html } from "./dom.js";
import { faceUp, naming } from "./lesson-scene.js";

/**
 * @typedef {import("./lesson-scene.js").Scene} Scene
 * @typedef {import("./types.js").Frame} Frame
 */

const NAMES = ["Run A", "Run B"];
/** Enough to have been wrong, most likely, and few enough for a minute. */
const GUESSES = 3;

/** @param {Scene} scene */
export async function spotTheFake(scene) {
  let [guesses, right] = [0, 0];
  for (;;) {
    const isRight = await guess(scene, guesses === 0);
    guesses += 1;
    right += Number(isRight);
    const score = `${isRight ? "Right" : "Wrong"}. That makes ${right} of ${guesses}.`;
    if (guesses < GUESSES) {
      scene.say(score);
      await scene.choose("Play two new runs");
      continue;
    }
    scene.say(
      `${score} Nobody can do better than a coin, since the puzzle fixes the cells’ cards and the rest is chance.`,
      "You could have made up all that you saw, with no solution. So it cannot have taught you one.",
      naming("That is called", "zero knowledge"),
    );
    if (!(await scene.wantsMore("Next: open a card", "Guess again"))) return;
  }
}

/**
 * @param {Scene} scene
 * @param {boolean} isFirst
 */
async function guess(scene, isFirst) {
  const played = await scene.run("honest");
  const runs = [played.frames, await scene.simulate(played)];
  const real = Math.random() < 0.5 ? 0 : 1;
  if (real === 1) runs.reverse();
  scene.exhibit(...runs.map((frames, side) => record(NAMES[side], frames)));
  scene.say(
    "Here is every card that was turned over in two runs.",
    isFirst
      ? "One had a prover who knows the solution. The other was made up by a simulator, which knows only the puzzle. If anything leaked, you could tell them apart."
      : "Again, only one of them had a solution behind it.",
  );
  const chosen = await scene.choose(...NAMES.map((name) => `${name} is real`));
  const truth = NAMES.map((name, side) => `${name}: ${side === real ? "real" : "made up"}`);
  scene.exhibit(...runs.map((frames, side) => record(truth[side], frames)));
  return chosen === real;
}

/**
 * A line for each round: its helping cards, and then its cells' cards.
 * @param {string} name
 * @param {Frame[]} frames
 */
function record(name, frames) {
  const reveals = frames.filter(({ action }) => action === "reveal");
  const rounds = [...new Set(reveals.map(({ phase }) => phase))].map((phase) => {
    const turned = reveals.filter((frame) => frame.phase === phase).map(faces);
    return html("tr", {}, html("th", { scope: "row" }, phase.replace("Check ", "")), ...turned);
  });
  const headings = ["", "helping cards", "cells’ cards"].map((it) => html("th", {}, it));
  const body = html("tbody", {}, html("tr", {}, ...headings), ...rounds);
  return html("table", { class: "record" }, html("caption", {}, name), body);
}

/** @param {Frame} frame */
function faces(frame) {
  const cards = faceUp(frame).flatMap(({ front }) =>
    front ? [html("span", { class: isRed(front) ? "face red" : "face" }, faceName(front))] : [],
  );
  return html("td", {}, ...cards);
}
