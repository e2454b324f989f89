// How cards get from one frame to the next. The new frame is already drawn, so motion can be
// skipped or cut short at any time.

import { drawBack } from "./card.js";
import { transform } from "./geometry.js";
import { groupsOf } from "./groups.js";

/**
 * @typedef {import("./geometry.js").Pose} Pose
 * @typedef {{card: import("./types.js").Card, pose: Pose, element: SVGElement}} Drawn
 */

/** More cards than this would stutter, and are too small to follow. */
const MAX_MOVING_CARDS = 1500;

const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

/**
 * @param {Map<number, Drawn>} before
 * @param {Map<number, Drawn>} after
 * @param {number} duration In milliseconds.
 */
export function animate(before, after, duration) {
  if (duration === 0 || reducedMotion.matches || after.size > MAX_MOVING_CARDS) return;
  const timing = { duration, easing: "ease-in-out" };
  for (const [id, now] of after) {
    const then = before.get(id);
    if (!then) arrive(now, timing);
    else if (transform(then.pose) !== transform(now.pose))
      slide(now, [then.pose, now.pose], timing);
    if (then && now.card.front && !then.card.front) turnUp(now.element, timing);
  }
  scramble(
    [...after.values()].filter(({ card }) => card.pile !== undefined),
    timing,
  );
}

/**
 * @param {Drawn} drawn
 * @param {Pose[]} poses
 * @param {KeyframeAnimationOptions} timing
 */
function slide({ element }, poses, timing) {
  element.animate({ transform: poses.map(transform) }, timing);
}

/**
 * @param {Drawn} drawn
 * @param {KeyframeAnimationOptions} timing
 */
function arrive(drawn, timing) {
  const { x, y, scale } = drawn.pose;
  slide(drawn, [{ x, y: y + 90 * scale, scale: scale * 1.25 }, drawn.pose], timing);
  drawn.element.animate({ opacity: [0, 1, 1] }, timing);
}

/**
 * @param {SVGElement} element
 * @param {KeyframeAnimationOptions} timing
 */
function turnUp(element, timing) {
  const back = drawBack("");
  element.firstElementChild?.animate({ scale: ["0 1", "0 1", "1 1"] }, timing);
  element.append(back);
  back.animate({ scale: ["1 1", "0 1", "0 1"] }, timing).onfinish = () => back.remove();
}

/**
 * Every pile goes into one heap and comes out of it. The verifier does not know where a pile went,
 * so there is nothing truer to show.
 * @param {Drawn[]} cards
 * @param {KeyframeAnimationOptions} timing
 */
function scramble(cards, timing) {
  const heap = centre(cards);
  for (const [pile, members] of groupsOf(cards, ({ card }) => card.pile).entries()) {
    const own = centre(members);
    for (const drawn of members) {
      const { x, y, scale } = drawn.pose;
      const inHeap = { x: x + heap.x - own.x, y: y + heap.y - own.y, scale };
      const sway = (pile % 2 === 0 ? 28 : -28) * scale;
      /** @type {(by: number) => Pose} */
      const swayed = (by) => ({ x: inHeap.x + by, y: inHeap.y - by, scale });
      slide(drawn, [drawn.pose, inHeap, swayed(sway), swayed(-sway), inHeap, drawn.pose], timing);
    }
  }
}

/** @param {Drawn[]} cards */
function centre(cards) {
  /** @type {(axis: "x" | "y") => number} */
  const mean = (axis) => cards.reduce((sum, { pose }) => sum + pose[axis], 0) / cards.length;
  return { x: mean("x"), y: mean("y") };
}
