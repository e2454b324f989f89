// What a player can pass on once a grid is proven: a proof as text, and a picture.

import { html } from "../assets/dom.js";
import { notice, sentence, WHO_NOT_WHEN } from "./notices.js";
import { drawPicture } from "./picture.js";
import { makeTextProof } from "./prover.js";

/** @typedef {import("./types.js").Offered} Offered */

/**
 * Returns at once, and fills in both parts together, so that no button moves under a finger.
 * @param {Offered} puzzle
 * @param {string} name
 * @param {number[]} numbers
 */
export function thingsToShare(puzzle, name, numbers) {
  const parts = [
    makeTextProof(puzzle, name, numbers).then(offerText),
    drawPicture(puzzle, name).then((canvas) => offerPicture(canvas, name)),
  ].map((part) => part.catch((error) => [notice("inconclusive", "", sentence(error))]));
  const holder = html("div", {}, html("p", { class: "quiet" }, "One moment…"));
  Promise.all(parts).then((made) => holder.replaceChildren(...made.flat()));
  return [html("h2", {}, "Share it"), holder];
}

/**
 * @param {string} name
 * @param {string} ending
 */
export function fileNameFor(name, ending) {
  return `${name.match(/[\p{L}\p{M}\p{N}]+/gu)?.join("-") ?? "puzzle"}.${ending}`;
}

/**
 * The text is made before the click, since Safari lets a page copy only during one.
 * @param {string} text
 */
function offerText(text) {
  const attributes = { id: "block", "aria-label": "Your proof as text", rows: 4, readonly: "" };
  const box = /** @type {HTMLTextAreaElement} */ (html("textarea", attributes, text));
  const copy = html("button", { type: "button", id: "copy", class: "primary" }, "Copy proof");
  const said = html("p", { id: "copied", role: "status" });
  copy.addEventListener("click", async () => {
    said.textContent = (await copyFrom(box))
      ? "Copied. Paste it into a message."
      : "This browser would not copy it. It is selected, so copy it by hand.";
  });
  return [copy, said, box, html("p", { class: "quiet" }, WHO_NOT_WHEN)];
}

/**
 * Returns whether it could.
 * @param {HTMLTextAreaElement} box
 */
async function copyFrom(box) {
  try {
    await navigator.clipboard.writeText(box.value);
    return true;
  } catch {
    // A room without TLS has no `navigator.clipboard`.
    box.focus();
    box.setSelectionRange(0, box.value.length);
    return document.execCommand("copy");
  }
}

/**
 * @param {HTMLCanvasElement} canvas
 * @param {string} name
 */
function offerPicture(canvas, name) {
  // The page's policy allows an image only as data.
  const src = canvas.toDataURL();
  const download = fileNameFor(name, "png");
  const bytes = Uint8Array.from(atob(src.split(",")[1]), (it) => it.charCodeAt(0));
  const files = [new File([bytes], download, { type: "image/png" })];
  const share = html("button", { type: "button", id: "share-picture" }, "Share picture");
  share.hidden = !navigator.canShare?.({ files });
  // It is refused if the player changes their mind.
  share.addEventListener("click", () => navigator.share({ files }).catch(() => {}));
  const alt = "The puzzle and your name, with no answer";
  const save = html("a", { id: "save-picture", href: src, download }, "Save picture");
  return [html("figure", {}, html("img", { src, alt }), save, share)];
}
