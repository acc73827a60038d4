// Runs in a worker, after `minimal.js`. It watches that seed from outside: for its output, its last
// stack, and the wording of its errors. `SEED` holds the seed's classes and functions.
"use strict";

/** So many pieces of output are sent at once. After them, the newest go ten times a second. */
const PROMPT_PIECES = 2000;
const KEPT = 20000;

/** The most parts of a value that are shown. One that shares its parts could have no end. */
const [PRINTED_PARTS, BRIEF_PARTS] = [2e6, 400];

const {
  Seed: Machine,
  ForspError: Failure,
  show: showAll,
  car: first,
  cdr: rest,
  tag: kindOf,
} = SEED;

let partsLeft = 0;
let partsAllowed = PRINTED_PARTS;
Object.assign(globalThis, {
  show(/** @type {unknown} */ value, depth = 0) {
    if (depth === 0) partsLeft = partsAllowed;
    if (partsLeft-- > 0) return showAll(value, depth);
    if (partsAllowed === BRIEF_PARTS) return "…";
    throw new Failure("a value is too large to show");
  },
});

/** @type {(value: unknown, most?: number) => string} */
function brief(value, most = 60) {
  [partsAllowed, partsLeft] = [BRIEF_PARTS, BRIEF_PARTS];
  try {
    const text = showAll(value, 1);
    return text.length > most ? `${text.slice(0, most)}…` : text;
  } finally {
    partsAllowed = PRINTED_PARTS;
  }
}

/** @type {(list: unknown) => unknown[]} */
function itemsOf(list) {
  const items = [];
  for (; kindOf(list) === 3n; list = rest(list)) items.push(first(list));
  return items;
}

/** @type {(value: unknown) => string} */
function described(value) {
  const text = brief(value);
  const kind = /^(CLOSURE|PRIM)</.exec(text)?.[1] ?? kindOf(value);
  if (kind === 0n) return "the empty list";
  if (kind === 2n) return `the number ${text}`;
  return `the ${kind === 1n ? "atom" : kind === 3n ? "list" : kind === "PRIM" ? "primitive" : "closure"} \`${text}\``;
}

/** The prelude's errors are requests that a seed does not know. @type {(request: unknown) => string | null} */
function sentence(request) {
  const [name, a, b] = itemsOf(request);
  const kind = typeof name === "symbol" ? name.description : "";
  if (kind === "raise") return sentence(rest(request));
  if (kind === "fail") return brief(a, 1000).replace(/^\((.*)\)$/s, "$1");
  if (kind === "unbound") return `\`${brief(a)}\` is not bound`;
  if (kind === "expected") return `expected a ${brief(a)}, found ${described(b)}`;
  if (kind === "underflow") return "too few values on the stack";
  return kind === "lone-quote" ? "`quote` has nothing after it" : null;
}

/** @type {any} The machine that ran last. */
let machine;
const { serve, finish, step } = Machine.prototype;
Object.assign(Machine.prototype, {
  serve(/** @type {unknown} */ request) {
    const message = sentence(request);
    if (message !== null)
      throw Object.assign(new Failure(message), { isOwn: first(request) === Symbol.for("fail") });
    return serve.call(this, request);
  },
  finish() {
    machine = this;
    return finish.call(this);
  },
});

/** @type {(file: string, input: string, write: (text: string) => void) => number} */
function runOnce(file, input, write) {
  const pieces = input === "" ? [] : [input];
  return SEED.run(file, { write, readMore: () => pieces.pop() ?? null });
}

/** Runs the file again, more slowly, for the last word of the program's own before the error.
 * @type {(file: string, input: string) => string | undefined} */
function lastOwnWord(file, input) {
  const [own, mark] = [new Set(), Symbol.for("#own")];
  /** @type {string | undefined} */
  let word;
  Machine.prototype.step = function () {
    const form = first(this.code);
    if (own.size === 0 && first(rest(this.code)) === mark) {
      own.add(rest(rest(rest(this.code))));
      for (const cell of own) if (kindOf(cell) === 3n) own.add(first(cell)).add(rest(cell));
    }
    if (own.has(this.code) && typeof form === "symbol") {
      const [, name, action] = [form, first(rest(this.code)), first(rest(rest(this.code)))].map(
        (it) => it?.description,
      );
      if (form.description === "quote") word = action === "pop" ? `$${name}` : undefined;
      else if (form.description !== "pop" || word === undefined) word = form.description;
    }
    step.call(this);
  };
  try {
    runOnce(file, input, () => {});
  } catch {
    return word;
  }
}

onmessage = (/** @type {MessageEvent<{kit: Kit, job: Job}>} */ { data: { kit, job } }) => {
  const [started, input] = [Date.now(), job.input ?? ""];
  /** @type {ReturnType<typeof link> | undefined} */
  let linked;
  let [held, pieces, sent, isCut] = ["", 0, started, false];
  const send = () => {
    postMessage({ output: held, isCut });
    [held, sent] = ["", Date.now()];
  };
  const write = (/** @type {string} */ text) => {
    held += text;
    if (held.length > 2 * KEPT) [held, isCut] = [held.slice(-KEPT), true];
    if (pieces++ < PROMPT_PIECES || Date.now() - sent > 100) send();
  };
  try {
    linked = link(kit, job);
    const status = runOnce(linked.file, input, write);
    // An evaluator leaves its stack on top, and the machine a state whose second item that is.
    const stack = linked.layers?.reduce((/** @type {unknown[]} */ below, layer) => {
      const top = below.at(-1);
      return itemsOf(layer === "machine" ? first(rest(top)) : top).reverse();
    }, machine.stack);
    const shown = stack?.slice(-200).map((/** @type {unknown} */ it) => brief(it, 1000));
    if (stack && stack.length > 200) shown?.unshift(`[${stack.length - 200} more]`);
    send();
    postMessage({ ending: { status, stack: machine.status === undefined ? shown : undefined } });
  } catch (thrown) {
    send();
    const { message, isOwn } = /** @type {Error & {isOwn?: boolean}} */ (thrown);
    const isQuick = linked?.layers?.length === 0 && Date.now() - started < 1000;
    const word = linked && isQuick && !isOwn ? lastOwnWord(linked.file, input) : undefined;
    const error =
      word && !message.includes(`\`${word}\``)
        ? `${message.replace(/ for `pop`$/, "")}, in \`${word}\``
        : message;
    postMessage({ ending: { status: 1, error } });
  }
};
