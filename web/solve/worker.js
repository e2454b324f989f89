// The worker, which only passes messages on to the module.

import init, {
  broken_clues,
  check,
  Judge,
  prove,
  prove_as_text,
  random_bytes,
  warm_up,
} from "../module/twodecks.js";

/** @type {(base64: string) => Uint8Array} */
const decoded = (base64) => Uint8Array.from(atob(base64), (it) => it.charCodeAt(0));

/**
 * The judge of the pencil puzzle that was last asked about.
 * @type {{puzzle: string, judge: Judge} | undefined}
 */
let latest;

/**
 * @param {string} puzzle
 * @param {string} protocol
 */
function judgeOf(puzzle, protocol) {
  if (latest?.puzzle !== puzzle) {
    const judge = new Judge(decoded(puzzle), protocol);
    latest?.judge.free();
    latest = { puzzle, judge };
  }
  return latest.judge;
}

/**
 * After its arguments, each is given the port for its answer.
 * @type {Record<string, (...args: any[]) => unknown>}
 */
const JOBS = {
  load: async (/** @type {string} */ module) => {
    // In WebKit, a worker from `file://` may not read a `Blob`.
    const { body } = new Response(decoded(module));
    // @ts-expect-error: older TypeScript does not know it.
    const bytes = body?.pipeThrough(new DecompressionStream("gzip"));
    await init({ module_or_path: new Response(bytes).arrayBuffer() });
  },
  random: () => random_bytes(),
  prove: (puzzle, protocol, name, nonce, numbers, port) =>
    prove(decoded(puzzle), protocol, name, nonce, numbers, port),
  prove_as_text: (puzzle, name, numbers) => prove_as_text(decoded(puzzle), name, numbers),
  warm_up,
  broken_clues: (puzzle, numbers) =>
    broken_clues(decoded(puzzle), numbers).map((broken) => {
      const found = { clue: broken.clue, cells: [...broken.cells], words: broken.words };
      broken.free();
      return found;
    }),
  progress: (puzzle, protocol, /** @type {(number | null)[]} */ cards) => {
    const it = judgeOf(puzzle, protocol).progress(Int16Array.from(cards, (card) => card ?? -1));
    const found = {
      unsolved: it.unsolved,
      broken: it.broken,
      blamedCards: new Set(it.blamed_cards),
      brokenClues: new Set(it.broken_clues),
      metClues: new Set(it.met_clues),
    };
    it.free();
    return found;
  },
  read: (puzzle, protocol, text) =>
    [...judgeOf(puzzle, protocol).read(text)].map((card) => (card < 0 ? null : card)),
  check: (puzzles, file) => {
    for (const [place, puzzle] of puzzles.entries()) {
      try {
        const prover = check(decoded(puzzle), new Uint8Array(file));
        if (prover !== undefined) return { place, prover };
      } catch (thrown) {
        if (typeof thrown === "string") return { place, reason: thrown };
        throw thrown;
      }
    }
    return { place: -1 };
  },
};

self.onmessage = async ({ data: { job, args }, ports: [reply] }) => {
  try {
    reply.postMessage({ answer: await JOBS[job](...args, reply) });
  } catch (error) {
    reply.postMessage({ error: error instanceof Error ? error.message : String(error) });
  }
};
