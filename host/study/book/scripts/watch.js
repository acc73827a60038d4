// Runs in the worker. It watches the seed's steps from outside, for the place of an error and for a
// run that would fill the browser's memory.
"use strict";

/** A browser ends the whole tab when its memory is full. So we count what a run holds now and then. */
const [MOST_VALUES, STEPS_PER_COUNT, STEPS_PER_TICK] = [5e6, 1e7, 2e4];

/**
 * A cell of the program's own code that holds an atom. `leaf` counts the atoms and numbers before it.
 * @typedef {{car: symbol, cdr: unknown, leaf: number, isOwnWord: boolean}} Cell
 *
 * A call from such a cell. It lasts while at least `floor` bodies wait, and its `caller` is the
 * nearest call around it of a word that the program defines.
 * @typedef {{cell: Cell, env: unknown, floor: number, caller?: Cell}} Site
 */

/** @type {Site[]} The calls that have not ended, the newest last. */
const sites = [];

/** @type {Set<string | undefined>} The names that the program binds. */
const ownNames = new Set();

/** @type {any} The machine that ran last. */
let machine;
const { finish, step, lookUpWord } = Machine.prototype;
Machine.prototype.finish = function () {
  machine = this;
  return finish.call(this);
};

/** Turns the cells after the front end's `'#own cswap` into `Cell`s. @param {any} code */
function numberOwnCode(code) {
  while (code !== null && first(code) !== Symbol.for("#own")) code = rest(code);
  /** @type {any[]} */
  const leaves = [];
  const gather = (/** @type {any} */ cell) => {
    for (; cell !== null; cell = cell.cdr) {
      if (cell.car === null || kindOf(cell.car) === 3n) gather(cell.car);
      else leaves.push(cell);
    }
  };
  gather(rest(rest(code)));
  for (const cell of leaves)
    if (first(cell.cdr) === Symbol.for("pop")) ownNames.add(cell.car.description);
  leaves.forEach((cell, leaf) => {
    if (typeof cell.car === "symbol")
      Object.assign(cell, { leaf, isOwnWord: ownNames.has(cell.car.description) });
  });
}

function checkMemory() {
  const [seen, open] = [
    new Set(),
    [machine.env, machine.code].concat(machine.stack, machine.waiting),
  ];
  const most = MOST_VALUES - machine.stack.length;
  while (open.length > 0 && seen.size <= most) {
    const value = open.pop();
    if (typeof value !== "object" || value === null || seen.has(value)) continue;
    seen.add(value);
    if ("car" in value) open.push(value.cdr, value.car);
    else open.push(value.env, value.body);
  }
  if (seen.size <= most) return;
  const message = `the program holds over ${MOST_VALUES / 1e6} million values, too many for a page; does a loop or a recursion never end?`;
  throw Object.assign(new Failure(message), { isOwn: true });
}

/** Watches the run that `run` starts, and calls `tick` every few milliseconds of it.
 * @type {(tick: () => void, run: () => number) => number} */
function watched(tick, run) {
  let [untilTick, untilCount, floor] = [STEPS_PER_TICK, STEPS_PER_COUNT, 0];
  const endCalls = (/** @type {number} */ depth) => {
    while ((floor = sites.at(-1)?.floor ?? -1) > depth) sites.pop();
  };
  Machine.prototype.finish = function () {
    machine = this;
    numberOwnCode(this.waiting[0].body);
    return finish.call(this);
  };
  Machine.prototype.step = function () {
    const cell = this.code;
    const depth = this.waiting.length;
    if (depth < floor) endCalls(depth);
    if (cell.leaf !== undefined) {
      const outer = sites.at(-1);
      const caller = outer?.cell.isOwnWord ? outer.cell : outer?.caller;
      floor = cell.cdr === null ? depth : depth + 1;
      if (outer?.floor === floor) sites.pop(); // A tail call takes its caller's place.
      sites.push({ cell, env: this.env, floor, caller });
    }
    if (--untilTick <= 0) {
      tick();
      [untilCount, untilTick] = [untilCount - STEPS_PER_TICK + untilTick, STEPS_PER_TICK];
      if (untilCount <= 0) {
        checkMemory();
        untilCount = STEPS_PER_COUNT;
      }
    }
    step.call(this);
  };
  // The one step that can make many values is that of an unbound word, which copies the stack.
  Machine.prototype.lookUpWord = function (/** @type {symbol} */ word) {
    const value = lookUpWord.call(this, word);
    if (value === this.handler) untilTick -= this.stack.length;
    return value;
  };
  try {
    return run();
  } finally {
    Machine.prototype.step = step;
  }
}
