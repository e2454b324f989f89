// Answers that are pasted or dropped. They stay in the browser.

import { byId, complain, typed } from "../assets/dom.js";
import { sentence } from "./notices.js";

/** The file of a 100×100 board has under 200,000. */
const MAX_ANSWER_LENGTH = 1_000_000;

/**
 * Until the first puzzle is there, nothing is an answer.
 * @type {(text: string) => Promise<boolean>}
 */
let tryAsAnswer = async () => false;

/**
 * Whether it has the first line of a proof, which may have been quoted and wrapped again.
 * @param {string} text
 */
export function holdsProof(text) {
  return /BEGIN\W+TWODECKS\W+PROOF/.test(text);
}

/**
 * Whether it is some puzzle's file from puzz.link, even a damaged one.
 * @param {string} text
 */
export function holdsSavedPuzzle(text) {
  return text.includes("pzprv3");
}

/** @param {File} file */
export async function takeFileAsAnswer(file) {
  return file.size <= MAX_ANSWER_LENGTH && takeAsAnswer(await file.text());
}

/**
 * Fills the grid from a text, and returns whether it was meant as an answer, and so is no proof.
 * @param {string} text
 */
export async function takeAsAnswer(text) {
  if (text.length > MAX_ANSWER_LENGTH) return false;
  // A proof file is no UTF-8, and its bytes could pass for digits.
  const mayBeProof = holdsProof(text) || (text.includes("\uFFFD") && !/^\s*pzprv3/.test(text));
  return !mayBeProof && tryAsAnswer(text);
}

/**
 * @param {(text: string) => Promise<void>} fill
 * @param {(trouble: unknown) => void} onTrouble
 */
export function takePasting(fill, onTrouble) {
  const [dialog, box] = [typed("pasting", HTMLDialogElement), typed("pasted", HTMLTextAreaElement)];
  /** @param {string} text */
  const fillFrom = async (text) => {
    if (text.length <= MAX_ANSWER_LENGTH) return fill(text);
    throw new Error("That is too long for a grid. Paste only the grid.");
  };
  tryAsAnswer = async (text) => {
    try {
      await fillFrom(text);
    } catch (error) {
      if (!holdsSavedPuzzle(text)) return false;
      onTrouble(error);
    }
    return true;
  };
  document.addEventListener("paste", async (event) => {
    const [{ target }, text] = [event, event.clipboardData?.getData("text") ?? ""];
    if (dialog.open || target instanceof HTMLTextAreaElement) return;
    event.preventDefault();
    if (!(target instanceof HTMLInputElement)) return fillFrom(text).catch(onTrouble);
    // A name is shown to everyone, so its field gets only what is no answer.
    if (!(await tryAsAnswer(text))) document.execCommand("insertText", false, text);
  });
  byId("paste").addEventListener("click", () => {
    complain("unpasted");
    dialog.showModal();
  });
  dialog.addEventListener("close", () => {
    box.value = "";
  });
  byId("cancel").addEventListener("click", () => dialog.close());
  byId("fill").addEventListener("click", () =>
    fillFrom(box.value).then(
      () => dialog.close(),
      (error) => complain("unpasted", new Error(sentence(error))),
    ),
  );
}
