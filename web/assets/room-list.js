// A list that is redrawn only where it has changed.

/** @type {WeakMap<Element, Map<string, Element>>} */
const drawnIn = new WeakMap();

/**
 * Gives `parent` a child for each item. An item that equals an earlier one keeps its element.
 * @template T
 * @param {Element} parent
 * @param {T[]} items No two are equal.
 * @param {(item: T) => Element} draw
 */
export function showList(parent, items, draw) {
  const before = drawnIn.get(parent) ?? new Map();
  const now = new Map();
  for (const item of items) {
    const key = JSON.stringify(item);
    now.set(key, before.get(key) ?? draw(item));
  }
  const focused = parent.contains(document.activeElement) ? document.activeElement?.id : "";
  for (const [key, element] of before) if (!now.has(key)) element.remove();
  let next = parent.firstElementChild;
  for (const element of now.values()) {
    if (element === next) next = element.nextElementSibling;
    else parent.insertBefore(element, next);
  }
  drawnIn.set(parent, now);
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}

/**
 * @param {HTMLElement} element
 * @param {string} text
 */
export function showText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}
