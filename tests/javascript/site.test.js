// The example site, as a process on loopback.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { request } from "node:http";
import { execPath } from "node:process";
import { test } from "node:test";
import { prove, readPuzzle, readSolution } from "twodecks";

const puzzle = readPuzzle(".23.........4..1");
const solution = readSolution(puzzle, "1234 3412 2143 4321");

/** @type {(id: string, name?: string) => Uint8Array} */
const proofFor = (id, name = "ann") =>
  prove(puzzle, solution, { name, nonce: Uint8Array.from(id.split("."), Number) });

/** @param {{ after(stop: () => void): void }} context */
async function open(context, env = {}) {
  const server = spawn(execPath, ["server.js", "puzzle.xlsx"], { env: { PORT: "0", ...env } });
  context.after(() => server.kill());
  const address = String(await once(server.stdout, "data")).replace(/^Open |\n/g, "");
  assert.match(address, /^http:\/\/127\.0\.0\.1:/);
  /** @type {(path: string, body?: Uint8Array) => Promise<Response>} */
  const post = (path, body) => fetch(address + path, { method: "POST", body });
  return {
    address,
    nonce: async () => (await post("nonce?name=ann")).text(),
    /** @type {(id: string, proof?: Uint8Array) => Promise<number>} */
    send: async (id, proof = proofFor(id)) => (await post(`proof?nonce=${id}`, proof)).status,
  };
}

/** @type {(title: string, body: (site: Awaited<ReturnType<open>>) => unknown, env?: {}) => void} */
const withSite = (title, body, env) =>
  test(title, { timeout: 60_000 }, async (/** @type {any} */ it) => body(await open(it, env)));

withSite("a proof is accepted once, and with no other nonce", async ({ nonce, send }) => {
  const id = await nonce();
  const proof = proofFor(id);
  assert.deepEqual((await Promise.all([send(id, proof), send(id, proof)])).sort(), [200, 403]);
  assert.equal(await send(await nonce(), proof), 403);
  assert.equal(await send("", proof), 403);
});

withSite("a nonce is for one name", async ({ nonce, send }) => {
  const id = await nonce();
  assert.equal(await send(id, proofFor(id, "bob")), 403);
});

withSite(
  "a nonce expires",
  async ({ nonce, send }) => {
    const id = await nonce();
    await new Promise((resolve) => setTimeout(resolve, 300));
    assert.equal(await send(id), 403);
  },
  { NONCE_SECONDS: "0.2" },
);

withSite("only the newest nonces are kept", async ({ nonce, send }) => {
  const ids = [];
  while (ids.length <= 1000) ids.push(await nonce());
  assert.deepEqual([await send(ids[0]), await send(ids[1])], [403, 200]);
});

withSite("a body that may be too large is not waited for", async ({ address }) => {
  for (const headers of [{ "content-length": 2 ** 20 + 1 }, { "transfer-encoding": "chunked" }]) {
    const sending = request(`${address}proof`, { method: "POST", headers });
    sending.write("x");
    const [response] = await once(sending, "response");
    sending.destroy();
    assert.equal(response.statusCode, 413);
  }
});
