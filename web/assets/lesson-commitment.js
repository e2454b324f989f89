// The fourth part: what was really sent for a face-down card, and what happens to a lie about it.

import { faceName } from "./card.js";
import { html } from "./dom.js";
import { faceUp, firstRound, naming, PUZZLE } from "./lesson-scene.js";

/**
 * @typedef {import("./lesson-scene.js").Scene} Scene
 * @typedef {import("./types.js").Card} Card
 */

const PLAN = `twodecks plan ${PUZZLE} --protocol piles-basic`;

/** @param {Scene} scene */
export async function openACard(scene) {
  const { frames } = await scene.run("honest");
  const { shuffled, turned } = firstRound(frames);
  const tops = faceUp(turned);
  /** @type {(marked: Card[], opened?: Card) => void} */
  const show = (marked, opened) => {
    const cards = shuffled.cards.map((card) => ({
      ...(card.id === opened?.id ? opened : card),
      pile: undefined,
      singled_out: marked.some(({ id }) => id === card.id),
    }));
    scene.show(cards, { pileNames: ["pile 1", "pile 2", "pile 3", "pile 4"] });
  };

  show(tops);
  scene.say(
    "These runs had no real cards. Two programs played them over a network, and the prover’s did the shuffling, with a proof that it changed no card.",
    "So what is a face-down card? Pick a top card to see.",
  );
  const card =
    tops[await scene.choose(...tops.map((it, i) => ({ words: `Pile ${i + 1}`, card: it })))];

  show([card]);
  scene.say(
    "For this card, the prover sent only this long number.",
    facts(["The card’s back", card.commitment]),
    "It is the card’s face, mixed with a secret random number. It could hide any face at all.",
  );
  await scene.choose({ words: "Open the card", card });

  show([card], card);
  scene.say(
    "To turn it over, the prover sends the face and that secret.",
    facts(["Face", card.front && faceName(card.front)], ["Secret", card.blinding]),
    "The verifier mixed the two again, and got the very number that it had been sent.",
  );
  await scene.choose("What if the prover lies?");

  const lie = await scene.run("false-reveal");
  const last = lie.frames[lie.frames.length - 1];
  if (!last.rejected) throw new Error(lie.outline.run.reason);
  scene.show(last.cards, { legend: "A new run, with a liar" });
  scene.say(
    "This prover claimed that two cards had each other’s faces. The numbers did not come out again, so it was rejected.",
    naming("A number that hides a face, and yet fixes it, is called a", "commitment"),
  );
  await scene.choose("Sum it up");

  scene.say(
    "An honest prover passes, a cheat is caught, and the verifier learns nothing else.",
    naming("The three together make a", "zero-knowledge proof"),
    html("p", {}, "To play it with a real deck, run ", html("code", {}, PLAN)),
  );
  await scene.choose("Watch a whole run");
}

/** @param {[string, string | undefined][]} pairs */
function facts(...pairs) {
  const items = pairs.flatMap(([term, fact = ""]) => [html("dt", {}, term), html("dd", {}, fact)]);
  return html("dl", {}, ...items);
}
