// A site that hands out nonces and refuses a replay. Run it with: node server.js PUZZLE_FILE

import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { argv, env } from "node:process";
import { InputError, newNonce, RejectedError, readPuzzle, verify } from "twodecks";

const NONCE_SECONDS = Number(env.NONCE_SECONDS ?? 300);
const MAX_NONCES = 1000;
const MAX_PROOF_BYTES = 1 << 20;

const text = readFileSync(argv[2]);
const puzzle = readPuzzle(text);
const read = (/** @type {string} */ path) => readFileSync(new URL(path, import.meta.url));
const files = new Map([
  ["/", ["text/html; charset=utf-8", read("index.html")]],
  ["/page.js", ["text/javascript", read("page.js")]],
  ["/twodecks.js", ["text/javascript", read("node_modules/twodecks/twodecks.js")]],
  // All of this file is public, so it must not hold the solution.
  ["/puzzle", ["text/plain; charset=utf-8", text]],
]);

/** @type {Map<string, { name: string, nonce: Uint8Array, expires: number }>} */
const unspent = new Map();

/** @type {(name: string) => [status: number, body: string]} */
function handOut(name) {
  // A map keeps its keys in order, so the oldest nonce makes room.
  if (unspent.size >= MAX_NONCES) unspent.delete([...unspent.keys()][0]);
  const nonce = newNonce();
  const id = nonce.join(".");
  unspent.set(id, { name, nonce, expires: Date.now() + 1000 * NONCE_SECONDS });
  return [200, id];
}

/** @type {(id: string, proof: Uint8Array) => [status: number, body: string]} */
function judge(id, proof) {
  // Nothing is awaited from here on, so two requests cannot spend one nonce.
  const given = unspent.get(id);
  unspent.delete(id);
  if (!given || Date.now() >= given.expires) return [403, "Rejected: ask for a new nonce."];
  try {
    const { name } = verify(puzzle, proof, { name: given.name, nonce: given.nonce });
    return [200, `Accepted: ${name} has solved the puzzle.`];
  } catch (error) {
    if (!(error instanceof RejectedError || error instanceof InputError)) throw error;
    return [403, `Rejected: ${error.message}.`];
  }
}

/** @type {(request: any) => Promise<[status: number, body: string | Uint8Array, type?: string]>} */
async function answer(request) {
  const { pathname, searchParams } = new URL(request.url, "http://localhost");
  const file = files.get(pathname);
  if (file) return [200, file[1], file[0]];
  if (request.method !== "POST") return [404, "There is no such page."];
  // A real site takes the name from its own log-in.
  if (pathname === "/nonce") return handOut(searchParams.get("name") ?? "");
  if (pathname !== "/proof") return [404, "There is no such page."];

  // Node reads no more of a body than this header says.
  const length = Number(request.headers["content-length"] ?? Infinity);
  if (length > MAX_PROOF_BYTES) return [413, "Send at most 1 MiB, with a Content-Length."];
  const proof = new Uint8Array(length);
  let filled = 0;
  for await (const chunk of request) {
    proof.set(chunk, filled);
    filled += chunk.length;
  }
  return judge(searchParams.get("nonce") ?? "", proof);
}

const server = createServer(async (/** @type {any} */ request, /** @type {any} */ response) => {
  const [status, body, type] = await answer(request).catch(() => [500, "The request failed."]);
  response.writeHead(status, { "content-type": type ?? "text/plain; charset=utf-8" }).end(body);
});
// Each connection may hold a proof.
server.maxConnections = 100;
server.listen(Number(env.PORT ?? 8000), env.ADDRESS ?? "127.0.0.1", () => {
  const { address, port } = server.address();
  console.log(`Open http://${address}:${port}/`);
});
