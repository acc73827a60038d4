// The worker's entry. It links one job and runs it, and sends the page its output and its ending.
"use strict";

/** So many pieces of output are sent at once. After them, the newest go every `PAUSE` milliseconds. */
const [PROMPT_PIECES, PAUSE] = [2000, 30];
const KEPT = 20000;

/** @type {(layers: string[]) => string[]} */
function shownStack(layers) {
  // An evaluator leaves its stack on top, and the machine a state whose second item that is.
  const stack = layers.reduce((/** @type {unknown[]} */ below, layer) => {
    const top = below.at(-1);
    return itemsOf(layer === "machine" ? first(rest(top)) : top).reverse();
  }, machine.stack);
  const shown = stack.slice(-200).map((/** @type {unknown} */ it) => brief(it, 1000));
  return stack.length > 200 ? [`[${stack.length - 200} more]`, ...shown] : shown;
}

onmessage = (/** @type {MessageEvent<{kit: Kit, job: Job}>} */ { data: { kit, job } }) => {
  let [held, pieces, sent, isCut] = ["", 0, 0, false];
  const send = () => {
    if (held !== "") postMessage({ output: held, isCut });
    [held, sent] = ["", Date.now()];
  };
  const sendIfDue = () => Date.now() - sent > PAUSE && send();
  const write = (/** @type {string} */ text) => {
    held += text;
    if (held.length > 2 * KEPT) [held, isCut] = [held.slice(-KEPT), true];
    if (pieces++ < PROMPT_PIECES) send();
  };
  /** @type {Linked | undefined} */
  let linked;
  /** @type {Ending} */
  let ending;
  try {
    linked = link(kit, job);
    const input = job.input ? [job.input] : [];
    const status = watched(sendIfDue, () =>
      SEED.run(linked?.file, { write, readMore: () => input.pop() ?? null }),
    );
    const stack =
      linked.layers && machine.status === undefined ? shownStack(linked.layers) : undefined;
    ending = { status, stack, advice: [unread(job, linked)] };
  } catch (thrown) {
    ending = explain(kit, job, thrown, linked);
  }
  send();
  postMessage({ ending });
};
