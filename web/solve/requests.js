// What a room's page asks under its key. It sends only a name, a proof, or a code from the host.

import { recall, remember } from "./memory.js";
import { randomBytes } from "./prover.js";

export const ROOM = location.pathname;

/** The nonce is stale, or the room or its proxy is busy. */
const PASSING_STATUSES = [410, 502, 503, 504];

/** Trouble that may be gone at the next try. */
export class Passing extends Error {}

/**
 * @param {"join" | "nonce" | "proof" | "move" | "results"} route
 * @param {string | Uint8Array} [body]
 */
export async function ask(route, body) {
  const kind = typeof body === "string" ? "json" : "octet-stream";
  const headers = {
    authorization: `Bearer ${await browserKey()}`,
    "content-type": `application/${kind}`,
  };
  // A network that has gone may never say so. This allows for 10 KB a second.
  // @ts-expect-error: older TypeScript does not know it.
  const signal = AbortSignal.timeout(Math.ceil(60_000 + (body?.length ?? 0) / 10));
  const lost = () => {
    throw new Passing(
      "The room does not answer. Your grid is kept here, and trying again is safe.",
    );
  };
  const method = body === undefined ? "GET" : "POST";
  const response = await fetch(`api/${route}`, { method, headers, body, signal }).catch(lost);
  if (response.ok) return response.status === 204 ? null : response.json().catch(lost);
  const unknown = "the room no longer answers at this link; ask its host";
  const { error = unknown } = await response.json().catch(() => ({}));
  throw PASSING_STATUSES.includes(response.status) ? new Passing(error) : new Error(error);
}

/** The secret that makes a name this browser's. */
async function browserKey() {
  const bytes = await randomBytes();
  if (!/^[\da-f]{64}$/.test(String(recall(`${ROOM} key`)))) {
    remember(`${ROOM} key`, [...bytes].map((it) => it.toString(16).padStart(2, "0")).join(""));
  }
  return recall(`${ROOM} key`);
}
