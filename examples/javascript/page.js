import { prove, readPuzzle, readSolution } from "twodecks";

const form = document.forms[0];

/** @type {(path: string, body?: Uint8Array) => Promise<string>} */
const post = async (path, body) => (await fetch(path, { method: "POST", body })).text();

async function submit() {
  const puzzle = readPuzzle(await (await fetch("puzzle")).arrayBuffer());
  const solution = readSolution(puzzle, form.solution.value);
  const name = form.player.value;
  const id = await post(`nonce?${new URLSearchParams({ name })}`);
  const nonce = Uint8Array.from(id.split("."), Number);
  return post(`proof?nonce=${id}`, prove(puzzle, solution, { name, nonce }));
}

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  form.verdict.value = await submit().catch((error) => error.message);
});
