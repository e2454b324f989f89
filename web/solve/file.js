// Starts the page in one file, which saves proof files.

import { provenClues } from "../assets/clues.js";
import { html } from "../assets/dom.js";
import { takeProofs } from "./checking.js";
import { openDesk } from "./desk.js";
import { notice } from "./notices.js";
import { makeProof, randomBytes } from "./prover.js";
import { fileNameFor } from "./sharing.js";

/** @type {import("./desk.js").Prove} */
async function saveProof(puzzle, name, numbers, onProgress) {
  const run = { protocol: puzzle.protocol, name, nonce: await randomBytes() };
  const proof = new Blob([await makeProof(puzzle, run, numbers, onProgress)], {
    type: "application/octet-stream",
  });
  const download = fileNameFor(name, "proof");
  const link = html("a", { href: URL.createObjectURL(proof), download }, download);
  link.click();
  const words = ". Send it to anyone: it shows that you solved the puzzle, and none of the answer.";
  const said = notice("accepted", "✓ Proven.", "Your proof is ", link, words, provenClues(puzzle));
  return { said, prover: name };
}

openDesk("file", saveProof);
takeProofs();
