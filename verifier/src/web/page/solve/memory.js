// What the browser keeps across a reload. None of it is ever sent as a cookie would be.

import { byId } from "../dom.js";

/**
 * For a browser that has no storage, or no room in it.
 * @type {Map<string, unknown>}
 */
const unstored = new Map();

/**
 * Anything may come back, since other pages can write there too.
 * @param {string} key
 * @returns {unknown}
 */
export function recall(key) {
  try {
    return unstored.get(key) ?? JSON.parse(localStorage.getItem(`twodecks ${key}`) ?? "null");
  } catch {
    return null;
  }
}

/**
 * @param {string} key
 * @param {unknown} value
 */
export function remember(key, value) {
  try {
    localStorage.setItem(`twodecks ${key}`, JSON.stringify(value));
    unstored.delete(key);
  } catch {
    unstored.set(key, value);
  }
  byId("forgetful").hidden = unstored.size === 0;
}
