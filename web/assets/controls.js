// The buttons and keys that drive a player.

import { byId, typed } from "./dom.js";

/** @typedef {import("./player.js").Player} Player */

const speed = typed("speed", HTMLSelectElement);
const position = typed("position", HTMLInputElement);
const compare = typed("compare", HTMLInputElement);

/** @type {Record<string, (player: Player) => void>} */
const BUTTONS = {
  "previous-phase": (player) => player.previousPhase(),
  previous: (player) => player.step(-1),
  play: (player) => player.toggle(),
  next: (player) => player.step(1),
  "next-phase": (player) => player.nextPhase(),
  end: (player) => player.goTo(player.last),
};

/** @type {Record<string, (player: Player) => void>} */
const KEYS = {
  " ": BUTTONS.play,
  ArrowLeft: BUTTONS.previous,
  ArrowRight: BUTTONS.next,
  // A presenter's remote control sends these two.
  PageUp: BUTTONS.previous,
  PageDown: BUTTONS.next,
  "Shift ArrowLeft": BUTTONS["previous-phase"],
  "Shift ArrowRight": BUTTONS["next-phase"],
  Home: (player) => player.goTo(0),
  End: BUTTONS.end,
  "+": () => changeSpeed(1),
  "=": () => changeSpeed(1),
  "-": () => changeSpeed(-1),
};

/** @type {Player | null} */
let current = null;

/**
 * Hands the controls to a player, or to none.
 * @param {Player | null} player
 */
export function control(player) {
  current?.stop();
  current = player;
  typed("controls", HTMLFieldSetElement).disabled = player === null;
  position.max = String(player?.last ?? 0);
  applySettings();
}

/** @param {number} index */
export function showPosition(index) {
  position.value = String(index);
}

/** @param {boolean} isPlaying */
export function showPlaying(isPlaying) {
  byId("play").setAttribute("aria-label", isPlaying ? "Pause" : "Play");
  typed("play-icon", SVGElement).setAttribute("href", isPlaying ? "#icon-pause" : "#icon-play");
  // A screen reader could not keep up with a run that plays by itself.
  byId("story").setAttribute("aria-live", isPlaying ? "off" : "polite");
}

/**
 * Whether a key press is for the page as a whole, and not for what has the focus.
 * @param {KeyboardEvent} event
 */
export function isShortcut({ target, key, altKey, ctrlKey, metaKey }) {
  const owners = key === " " ? "select, textarea, button, [type=checkbox]" : "select, textarea";
  return !(altKey || ctrlKey || metaKey || (target instanceof Element && target.matches(owners)));
}

function applySettings() {
  const isComparing = current !== null && compare.checked;
  byId("simulated").hidden = byId("odds").hidden = !isComparing;
  byId("tables").classList.toggle("comparing", isComparing);
  if (!current) return;
  current.speed = Number(speed.value);
  current.isComparing = isComparing;
  current.refresh();
}

/**
 * @param {number} notches
 */
function changeSpeed(notches) {
  speed.selectedIndex = Math.max(0, Math.min(speed.selectedIndex + notches, speed.length - 1));
  applySettings();
}

for (const [id, press] of Object.entries(BUTTONS)) {
  byId(id).addEventListener("click", ({ detail: clicks }) => {
    if (current) press(current);
    // After a click with the mouse, Space should pause, and not press this button again.
    if (clicks > 0) byId(id).blur();
  });
}
speed.addEventListener("change", applySettings);
byId("real-faces").addEventListener("change", applySettings);
compare.addEventListener("change", applySettings);
position.addEventListener("input", () => current?.goTo(Number(position.value)));
document.addEventListener("keydown", (event) => {
  const press = (event.shiftKey && KEYS[`Shift ${event.key}`]) || KEYS[event.key];
  if (!current || !press || !isShortcut(event)) return;
  event.preventDefault();
  press(current);
});
