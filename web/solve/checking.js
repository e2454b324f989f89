// Checks other people's proofs: files that are chosen or dropped, and messages that are pasted.

import { provenClues } from "../assets/clues.js";
import { boxed, byId, html, typed } from "../assets/dom.js";
import { labelOf, PUZZLES } from "./desk.js";
import { notice, sentence, WHO_NOT_WHEN } from "./notices.js";
import { holdsProof, takeAsAnswer, takeFileAsAnswer } from "./pasting.js";
import { checkProof } from "./prover.js";

const MAX_FILE_MB = 256;
const MAX_FILES = 1000;
/** Laying out a longer message would freeze the page, so it is only checked. */
const MAX_SHOWN = 100_000;

const box = typed("message", HTMLTextAreaElement);

export function takeProofs() {
  const chooser = typed("files", HTMLInputElement);
  chooser.addEventListener("change", () => {
    takeFiles([...(chooser.files ?? [])]);
    // So that the same file can be chosen again.
    chooser.value = "";
  });
  document.addEventListener("dragover", (event) => event.preventDefault());
  document.addEventListener("drop", (event) => {
    event.preventDefault();
    const files = [...(event.dataTransfer?.files ?? [])];
    const text = event.dataTransfer?.getData("text") ?? "";
    if (files.length > 0) takeFiles(files);
    else if (event.target === box || holdsProof(text)) takeMessage(text);
    else takeAsAnswer(text);
  });
  box.addEventListener("input", () => takeMessage(box.value));
  /** @param {ClipboardEvent} event */
  const takePasted = (event) => {
    const text = event.clipboardData?.getData("text") ?? "";
    if (!holdsProof(text)) return;
    // It replaces the last message, and neither the grid nor the name gets it.
    event.preventDefault();
    event.stopPropagation();
    typed("pasting", HTMLDialogElement).close();
    check(text);
  };
  document.addEventListener("paste", takePasted, { capture: true });
}

/**
 * An answer goes to the grid, since nothing would cover it in the box.
 * @param {string} message
 */
async function takeMessage(message) {
  check(message);
  if (await takeAsAnswer(message)) check("");
}

/** @param {File[]} files */
async function takeFiles(files) {
  const isAnswer = files.length === 1 && (await takeFileAsAnswer(files[0]).catch(() => false));
  if (!isAnswer) check("", files);
}

/**
 * The box holds only what the verdict beside it is about.
 * @param {string} message
 * @param {File[]} files
 */
async function check(message, files = message.trim() ? [new File([message], "")] : []) {
  if (box.value !== message) box.value = message.length > MAX_SHOWN ? "" : message;
  if (files.length === 0) return byId("checked").replaceChildren();
  const list = html("div");
  byId("checked").replaceChildren(list, html("p", { class: "quiet" }, WHO_NOT_WHEN));
  if (files.length > MAX_FILES) {
    return list.append(notice("inconclusive", "", `Check at most ${MAX_FILES} files at a time.`));
  }
  for (const file of files) {
    const waiting = list.appendChild(html("p", { class: "quiet" }, "Checking…"));
    const verdict = await verdictOn(file);
    if (!list.isConnected) return;
    if (file.name) verdict.append(" (", html("bdi", {}, file.name), ")");
    waiting.replaceWith(verdict);
    byId("checked").scrollIntoView({ block: "nearest" });
  }
}

/** @param {File} file */
async function verdictOn(file) {
  try {
    if (file.size > MAX_FILE_MB * 1e6) {
      throw new Error(`it is larger than ${MAX_FILE_MB} MB; check it with twodecks verify --proof`);
    }
    const { place, prover, reason } = await checkProof(PUZZLES, await file.arrayBuffer());
    const puzzle = PUZZLES[place];
    if (!puzzle) return notice("rejected", "✕ Rejected.", "The proof is of another puzzle.");
    if (!prover) return notice("rejected", "✕ Rejected.", sentence(reason));
    const title = boxed("title", byId("choice").hidden ? puzzle.title : labelOf(puzzle));
    const words = ["Someone who gave the name ", boxed("name", prover), " knows a solution of "];
    return notice("accepted", "✓ Accepted.", ...words, title, `.${provenClues(puzzle)}`);
  } catch (error) {
    return notice("inconclusive", "? Not checked.", sentence(error));
  }
}
