// Drawing one card, centred on the origin.

import { svg, tinted } from "./dom.js";

/**
 * @typedef {import("./types.js").Card} Card
 * @typedef {import("./types.js").Front} Front
 */

const OUTLINE = { x: -50, y: -70, width: 100, height: 140, rx: 10 };
const RED = ["hearts", "diamonds", "red"];
/** @type {Record<string, string>} */
const SIGNS = { spades: "♠", hearts: "♥", diamonds: "♦", clubs: "♣" };

/** A face's value is this many times the code of its set, plus its index. */
const SET_STRIDE = 256;

/**
 * @param {Card} card
 * @param {{given: string, isFaded: boolean, hasRealFace: boolean}} look `given` is any clue that it
 *   lies on, which shows on its back.
 */
export function drawCard(card, { given, isFaded, hasRealFace }) {
  const side = card.front ? drawFront(card.front, hasRealFace) : drawBack(given);
  if (!card.front && card.zone === "matrix" && (card.row === 0 || card.column === 0)) {
    side.append(svg("text", { class: "set", y: -6 }, card.row === 0 ? "q" : "p"));
  }
  if (isFaded) side.append(svg("rect", { class: "faded", ...OUTLINE }));
  if (card.singled_out || card.offending) side.append(svg("rect", { class: "ring", ...OUTLINE }));
  if (card.offending) side.append(drawCross());
  return svg("g", { class: card.offending ? "card offending" : "card", "data-id": card.id }, side);
}

/** @param {string} given */
export function drawBack(given) {
  const back = svg("g", { class: "back" }, svg("use", { href: "#back" }));
  if (given) {
    const number = svg("text", { class: "known" }, given);
    back.append(svg("circle", { class: "medallion", r: 39 }), number);
  }
  return back;
}

export function drawSelection() {
  return svg("rect", { class: "selection", x: -58, y: -78, width: 116, height: 156, rx: 15 });
}

/**
 * What a card is called at a real table, such as 7♠.
 * @param {Front} front
 */
export function faceName({ label, playing_card: playing }) {
  return playing ? playing.rank + (SIGNS[playing.suit] ?? "") : label;
}

/** @param {Front} front */
export function isRed({ playing_card: playing }) {
  return playing !== undefined && RED.includes(playing.suit);
}

/**
 * @param {Front} shown
 * @param {boolean} hasRealFace
 */
function drawFront(shown, hasRealFace) {
  const { value, label, playing_card: playing, cell } = shown;
  const colour = isRed(shown) ? "front red" : "front";
  const front = svg("g", { class: colour }, svg("rect", { class: "edge", ...OUTLINE }));
  // In a pile, only the top of a card may be in view.
  const name = playing && hasRealFace ? faceName(shown) : cell !== undefined && label;
  if (name) {
    const pip = playing && (playing.rank === "joker" ? "joker" : playing.suit);
    front.append(svg("text", { class: name.length > 4 ? "index long" : "index", y: -46 }, name));
    if (pip) front.append(svg("use", { href: `#${pip}`, transform: "translate(0 20) scale(3.4)" }));
    return front;
  }
  const [, set = "", index = ""] = /^(\D*)(\d*)$/.exec(label) ?? [];
  if (set === "" || index === "") {
    front.append(svg("text", { class: "number" }, label));
    return front;
  }
  const band = svg("path", { class: "band", d: "M-46 21h92v38a7 7 0 0 1-7 7h-78a7 7 0 0 1-7-7z" });
  const subscript = svg("tspan", { dy: 5, "font-size": "80%" }, index);
  const length = label.length > 3 ? "label long" : "label";
  front.append(
    tinted(band, Math.floor(value / SET_STRIDE)),
    svg("text", { class: length, y: 39 }, set, subscript),
    ...(playing ? drawPips(playing) : [svg("text", { class: "large", y: -26 }, index)]),
  );
  return front;
}

/** @param {{rank: string, suit: string}} playing */
function drawPips({ rank, suit }) {
  /** @type {(shape: string, place: string) => SVGElement} */
  const pip = (shape, place) => svg("use", { href: `#${shape}`, transform: place });
  if (rank === "joker") {
    return [
      svg("text", { class: "joker", y: -48 }, "JOKER"),
      pip(rank, "translate(0 -8) scale(2.4)"),
    ];
  }
  return [
    svg("text", { class: "rank", x: -23, y: -45 }, rank),
    pip(suit, "translate(16 -12) scale(2.6)"),
  ];
}

/** Colour alone must not be what marks a card. */
function drawCross() {
  const marks = [svg("circle", { r: 19 }), svg("path", { d: "M-7-7 7 7M7-7-7 7" })];
  return svg("g", { class: "cross", transform: "translate(40 -60)" }, ...marks);
}
