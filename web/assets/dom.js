// Making and finding elements. Strings only ever become text, never markup.

/** @typedef {Record<string, string | number>} Attributes */

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, String(value));
  }
  element.append(...children);
  return element;
}

/**
 * @param {string} tag
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
export function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

/**
 * A name or a title, in a box that no text can draw, so that it cannot pass for the page's own words.
 * @param {"name" | "title"} kind
 * @param {string} text
 */
export function boxed(kind, text) {
  return html("bdi", { class: `boxed ${kind}`, title: `The ${kind} as given: ${text}` }, text);
}

/**
 * The words that follow a puzzle's title, if its author is known.
 * @param {string | undefined} author
 */
export function byline(author) {
  return author ? [" by ", boxed("name", author)] : [];
}

/**
 * @param {string} tag
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * @template {Element} E
 * @param {string} id
 * @param {new () => E} type
 */
export function typed(id, type) {
  const element = document.getElementById(id);
  if (element instanceof type) return element;
  throw new Error(`The page has no #${id}.`);
}

/** @param {string} id */
export function byId(id) {
  return typed(id, HTMLElement);
}

/**
 * Shows an error's words in an element, or hides the element if there is no error.
 * @param {string} id
 * @param {unknown} [error]
 */
export function complain(id, error) {
  byId(id).hidden = error === undefined;
  byId(id).textContent = error instanceof Error ? error.message : "";
}

/**
 * Gives neighbouring numbers colours that are far apart.
 * @param {SVGElement} element
 * @param {number} number
 */
export function tinted(element, number) {
  element.style.setProperty("--hue", String((45 + number * 137.5) % 360));
  return element;
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
