// Hearing of runs as they end. A browser has six connections to a host for all its tabs, and a
// stream of events keeps one. So only the newest tab has a stream, and the others ask now and then.

import * as api from "./api.js";

const BETWEEN_POLLS_MS = 2000;

/**
 * @param {(run: import("./types.js").Run) => void} onRun
 * @param {() => void} onGap Called at the start, and whenever runs may have been missed.
 * @param {(isLive: boolean) => void} onState
 */
export function listen(onRun, onGap, onState) {
  /** @type {number | undefined} The newest run that a poll has seen, or 0 if there was none. */
  let newest;
  const poll = async () => {
    const page = await api.runs().catch(() => undefined);
    onState(page !== undefined);
    const known = page?.runs.findIndex(({ id }) => id === newest) ?? -1;
    const first = page && (page.runs[0]?.id ?? 0);
    if (page && known >= 0) page.runs.slice(0, known).reverse().forEach(onRun);
    else if (page && first !== newest) onGap();
    newest = first;
    setTimeout(poll, BETWEEN_POLLS_MS);
  };

  const events = api.events();
  events.onopen = () => {
    onState(true);
    onGap();
  };
  events.onmessage = ({ data }) => onRun(JSON.parse(data));

  const tabs = new BroadcastChannel("events");
  const giveUpStream = () => {
    tabs.close();
    events.close();
    poll();
  };
  tabs.onmessage = giveUpStream;
  tabs.postMessage("taken");
  events.onerror = () => {
    onState(false);
    // A browser tries again by itself, but not after a proxy has answered with an error.
    if (events.readyState === EventSource.CLOSED) giveUpStream();
  };
}
