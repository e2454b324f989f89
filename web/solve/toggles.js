// The buttons that stay pressed. Each gives the page a class of its own name.

import { byId } from "../assets/dom.js";

/** @param {"pencil" | "zoom"} id */
export function isOn(id) {
  return byId(id).getAttribute("aria-pressed") === "true";
}

/**
 * @param {"pencil" | "zoom"} id
 * @param {boolean} willBeOn
 */
export function turn(id, willBeOn) {
  byId(id).setAttribute("aria-pressed", String(willBeOn));
  document.body.classList.toggle(id, willBeOn);
  // A pinch leaves its own width there.
  if (id === "zoom") byId("paper").style.minWidth = "";
}
