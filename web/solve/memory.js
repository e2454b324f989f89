// What the browser keeps across a reload. None of it is ever sent as a cookie would be.

import { byId } from "../assets/dom.js";

const PREFIX = "twodecks ";

/** With no storage, these go in the tab's history, so that a reload finds its name still its own. */
const IDENTITY = / (key|name)$/;

/**
 * For a browser that has no storage, or no room in it.
 * @type {Map<string, unknown>}
 */
const unstored = new Map(Object.entries(history.state ?? {}));

/**
 * Anything may come back, since other pages can write there too.
 * @param {string} key
 * @returns {unknown}
 */
export function recall(key) {
  try {
    const kept = () => sessionStorage.getItem(PREFIX + key) ?? localStorage.getItem(PREFIX + key);
    return unstored.get(key) ?? JSON.parse(kept() ?? "null");
  } catch {
    return null;
  }
}

/**
 * @param {string} key
 * @param {unknown} value
 * @param {boolean} isSecret If so, all that is kept under the key from now on goes with the tab.
 */
export function remember(key, value, isSecret = false) {
  try {
    const wasSecret = sessionStorage.getItem(PREFIX + key) !== null;
    if (isSecret && !wasSecret) localStorage.removeItem(PREFIX + key);
    (isSecret || wasSecret ? sessionStorage : localStorage).setItem(
      PREFIX + key,
      JSON.stringify(value),
    );
    unstored.delete(key);
  } catch {
    unstored.set(key, value);
  }
  if (IDENTITY.test(key) && (unstored.has(key) || history.state)) keepIdentityInTab();
  byId("forgetful").hidden = unstored.size === 0;
}

/** The keys of all that outlasts the tab, whichever page kept it. */
export function lastingKeys() {
  try {
    const own = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return own.map((key) => key.slice(PREFIX.length));
  } catch {
    return [];
  }
}

function keepIdentityInTab() {
  try {
    history.replaceState(Object.fromEntries([...unstored].filter(([it]) => IDENTITY.test(it))), "");
  } catch {
    // Safari allows only so many calls in a row, and the next one keeps it all.
  }
}
