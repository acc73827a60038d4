// Runs in the worker, after `minimal.js`, and shows that seed's values. `SEED` holds the seed's classes
// and functions.
"use strict";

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
