// The first part: the visitor checks one row of an honest run by hand.

import { faceName } from "./card.js";
import { faceUp, firstRound, NUMBER_PILES, naming, PLACES } from "./lesson-scene.js";

/** @typedef {import("./lesson-scene.js").Scene} Scene */

const ROW_1 = [0, 1, 2, 3];

/** @param {Scene} scene */
export async function beTheVerifier(scene) {
  const { outline, frames } = await scene.run("honest");
  const round = firstRound(frames);
  scene.show([], {});
  scene.say(
    "A prover claims to have solved this Sudoku, but will not show you a single number. You will check the claim anyway.",
    "Each cell has a playing card of its own.",
  );
  await scene.choose("Lay out the cards");

  scene.show(round.placed.cards, { pileNames: NUMBER_PILES });
  scene.say(
    "Each number gets a pile, and a cell’s card goes in the pile of its number.",
    "Everyone knows the givens, so you watch their cards go in.",
  );
  await scene.choose("Let the prover deal the rest");

  scene.show(round.dealt.cards, { pileNames: NUMBER_PILES, cells: ROW_1 });
  scene.say(
    "The piles now hold the whole answer. Each has one card from every block, so the blocks are right.",
    "Row 1 is right if its four cards lie in four different piles. But if you looked now, you would see their numbers.",
  );
  await scene.choose("Check row 1");

  scene.show(round.topped.cards, { pileNames: NUMBER_PILES, cells: ROW_1 });
  scene.say(
    "So the prover secretly tops each pile with a helping card, ace to 4. It says in which place that pile should end up.",
  );
  await scene.choose("Shuffle the piles");

  scene.show(round.shuffled.cards, { pileNames: ["?", "?", "?", "?"], cells: ROW_1 });
  scene.say("Each pile stayed whole, but you no longer know which pile is which number.");
  await scene.choose("Turn the helping cards");

  scene.show(round.turned.cards, { pileNames: ["?", "?", "?", "?"], cells: ROW_1 });
  scene.say("After a shuffle their order is pure chance, so it tells you nothing.");
  await scene.choose("Sort the piles by them");

  await turnRow(scene, round);
  await scene.choose("Check the other rows and columns");

  scene.say("The same is done for every row and every column.");
  await scene.hurryThrough(frames.slice(round.checked.index + 1));
  if (outline.run.verdict !== "accepted") throw new Error(outline.run.reason);
  scene.say(
    `All ${frames[frames.length - 1].shuffles} checks passed, so you accept.`,
    naming("A prover who really has a solution always passes. That is called", "completeness"),
  );
  await scene.choose("Next: try to cheat");
}

/**
 * @param {Scene} scene
 * @param {ReturnType<typeof firstRound>} round
 */
async function turnRow(scene, { sorted, checked }) {
  const due = faceUp(checked);
  const names = due.map(({ front }) => (front ? faceName(front) : ""));
  for (const [place, next] of due.entries()) {
    const cards = checked.cards.map((card) =>
      card.column < place ? card : { ...card, front: undefined, singled_out: card === next },
    );
    // The piles move with their helping cards, which then leave the table.
    const helping = place === 0 ? faceUp(sorted) : [];
    scene.show([...cards, ...helping], { pileNames: PLACES, cells: [place] });
    scene.say(
      `If the prover is honest, row 1’s cards now lie in order: ${names.join(", ")}.`,
      `So the marked card in place ${place + 1} must be ${names[place]}.`,
    );
    await scene.choose({ words: `Turn the card in place ${place + 1}`, card: next });
  }
  scene.show(checked.cards, { pileNames: PLACES });
  scene.say(
    "You found all four cards of row 1, each in a different pile. Different piles are different numbers, so row 1 must be right.",
    "And you still cannot say which number is where.",
  );
}
