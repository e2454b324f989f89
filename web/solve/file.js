// Starts the page in one file, which saves proof files and checks them.

import { provenClues } from "../assets/clues.js";
import { boxed, byId, html, typed } from "../assets/dom.js";
import { notice, openDesk, PUZZLES, sentence } from "./desk.js";
import { checkProof, makeProof, randomBytes } from "./prover.js";

const MAX_FILE_MB = 256;
const MAX_FILES = 1000;

/** @type {import("./desk.js").Prove} */
async function saveProof(puzzle, name, numbers) {
  const run = { protocol: puzzle.protocol, name, nonce: await randomBytes() };
  const proof = new Blob([await makeProof(puzzle, run, numbers)], {
    type: "application/octet-stream",
  });
  const download = `${name.match(/[\p{L}\p{M}\p{N}]+/gu)?.join("-") ?? "sudoku"}.proof`;
  const link = html("a", { href: URL.createObjectURL(proof), download }, download);
  link.click();
  const words = ". Send it to anyone: it shows that you solved the puzzle, and no digit.";
  return notice("accepted", "✓ Proven.", "Your proof is ", link, words, provenClues(puzzle));
}

/** @param {File} file */
async function verdictOn(file) {
  const fileName = [" (", html("bdi", {}, file.name), ")"];
  try {
    if (file.size > MAX_FILE_MB * 1e6) {
      throw new Error(`it is larger than ${MAX_FILE_MB} MB; check it with twodecks verify --proof`);
    }
    const { reason, prover } = await checkProof(PUZZLES[0], await file.arrayBuffer());
    if (!prover) return notice("rejected", "✕ Rejected.", sentence(reason), ...fileName);
    const words = ["Someone who gave the name ", boxed("name", prover), " knows a solution."];
    return notice("accepted", "✓ Accepted.", ...words, provenClues(PUZZLES[0]), ...fileName);
  } catch (error) {
    return notice("inconclusive", "? Not checked.", sentence(error), ...fileName);
  }
}

/** @param {File[]} files */
async function checkFiles(files) {
  const list = html("div");
  byId("checked").replaceChildren(list);
  if (files.length > MAX_FILES) {
    return list.append(notice("inconclusive", "", `Check at most ${MAX_FILES} files at a time.`));
  }
  for (const file of files) {
    const waiting = list.appendChild(html("p", { class: "quiet" }, "Checking…"));
    waiting.replaceWith(await verdictOn(file));
    list.scrollIntoView({ block: "nearest" });
  }
}

openDesk("file", saveProof);
const chooser = typed("files", HTMLInputElement);
chooser.addEventListener("change", () => {
  checkFiles([...(chooser.files ?? [])]);
  // So that the same file can be chosen again.
  chooser.value = "";
});
document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", (event) => {
  event.preventDefault();
  checkFiles([...(event.dataTransfer?.files ?? [])]);
});
