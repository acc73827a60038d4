// A minimal seed: all of Forsp that is not written in Forsp, to be read from top to bottom.
//
//     node minimal.js FILE
//
// The first form of FILE is a list, the program. `read` takes the forms after it, and then those of
// standard input. A program starts with ten primitives and `quote`; `forsp link` writes a FILE that
// brings the rest of the language along.
//
// In a browser, load this file as a classic script and call `run`.
"use strict";

// ---- Values -------------------------------------------------------------------------------------

/**
 * Nil is `null`, an atom is a symbol, a number is a BigInt, and a primitive is a string: its name.
 * That makes `===` the `eq` of Forsp.
 * @typedef {null | symbol | bigint | Pair | Closure | string} Value
 */

class Pair {
  /** @param {Value} car @param {Value} cdr */
  constructor(car, cdr) {
    this.car = car;
    this.cdr = cdr;
  }
}

class Closure {
  /** @param {Value} body @param {Value} env The environment that it was made in. */
  constructor(body, env) {
    this.body = body;
    this.env = env;
  }
}

/** Any error in a program. It ends the run. */
class ForspError extends Error {}

/** @type {(message: string) => never} */
function fail(message) {
  throw new ForspError(message);
}

// `Symbol.for` gives the unique atom with a spelling. It never gives `TOKEN` or `STAND_IN`, so the
// reader can never produce them.
const [QUOTE, PUSH, POP, TRUE] = ["quote", "push", "pop", "t"].map((it) => Symbol.for(it));
const [TOKEN, STAND_IN] = [Symbol("token"), Symbol("stand-in")];

/** Unlike the primitives of the same names, `car` and `cdr` give nil for anything but a pair. */
const car = (/** @type {Value} */ value) => (value instanceof Pair ? value.car : null);
const cdr = (/** @type {Value} */ value) => (value instanceof Pair ? value.cdr : null);

const isList = (/** @type {Value} */ value) => value === null || value instanceof Pair;

/** @type {(items: Value[]) => Value} */
const list = (items) => items.reduceRight((rest, item) => new Pair(item, rest), null);

// ---- The printer --------------------------------------------------------------------------------

/** The printer and the reader recurse on JavaScript's own stack, so they go no deeper than this. */
const MAX_NESTING = 1000;

/** How a value prints. On a first reading, assume that `disguise` returns its argument.
 * @type {(value: Value, depth?: number) => string} */
function show(value, depth = 0) {
  if (depth > MAX_NESTING) fail("lists nest too deep to print");
  let rest = disguise(value);
  if (typeof rest === "symbol") return rest.description ?? "";
  if (typeof rest === "bigint") return String(rest);
  if (typeof rest === "string") return `PRIM<${rest}>`;
  if (rest instanceof Closure) return `CLOSURE<${show(rest.body, depth + 1)}>`;
  const items = [];
  for (; rest instanceof Pair; rest = disguise(rest.cdr)) items.push(show(rest.car, depth + 1));
  if (rest !== null) items.push(".", show(rest, depth + 1));
  return `(${items.join(" ")})`;
}

// ---- The state of a run -------------------------------------------------------------------------

/**
 * The world outside.
 * @typedef {object} Io
 * @property {(text: string) => void} write Takes output.
 * @property {() => string | null} readMore Gives more of standard input, or `null` at its end.
 */

/** Forsp's call stack is an array, so this limit only gives endless recursion a message. */
const MAX_WAITING = 4_000_000;

const BLANKS = " \t\n\v\f\r";

class Seed {
  /** How much of `text` has been read. */
  at = 0;
  /** Whether `text` is a piece of standard input rather than FILE. */
  pastFile = false;
  /** @type {Value[]} What `read` gives next: a request's answer, or the rest of a `^x` or `$x`. */
  forms = [];
  /** @type {Value[]} The values, the top last. */
  stack = [];
  /** @type {Value} What is left of the running body. */
  code = null;
  /** @type {Value} Its bindings: a list of `(name . value)`, newest first. */
  env = null;
  /** @type {Closure[]} The call stack: what is left of each body that waits for a call to end. */
  waiting = [];
  /** @type {Closure | undefined} The closure that is called for an unbound word. */
  handler;
  /** @type {number | undefined} The exit status, once the program has asked to end. */
  status;

  /** @param {string} text @param {Io} io */
  constructor(text, io) {
    this.text = text.replace(/^#!/, ";"); // A first line for the shell becomes a comment.
    this.io = io;
  }

  // ---- The reader -------------------------------------------------------------------------------

  /** Takes the next character. It gives "" instead if that is one of `stops`, or there is none. */
  take(stops = "") {
    while (this.pastFile && this.at === this.text.length) {
      const more = this.io.readMore();
      if (more === null) break;
      [this.text, this.at] = [more, 0];
    }
    const [next = ""] = this.text.slice(this.at, this.at + 2); // One UTF-16 code unit, or two.
    if (stops.includes(next)) return "";
    this.at += next.length;
    return next;
  }

  /** Only here does input switch from FILE to standard input, so no form lies partly in each. */
  readChar() {
    this.pastFile ||= this.at === this.text.length;
    return this.take();
  }

  /** The next form, whose first character comes from `begin`. */
  readForm(begin = () => this.readChar()) {
    while (this.forms.length === 0) {
      this.forms = this.scan(begin() || fail("the input ends where a form is wanted"), 0);
    }
    return this.forms.shift() ?? null;
  }

  /** Parses the item that begins with the character `first`, into zero, one or three forms.
   * @type {(first: string, depth: number) => Value[]} */
  scan(first, depth) {
    if (first === "(") return [this.scanList(depth + 1)];
    if (first === ")") fail("a `)` has no `(`");
    if (first === "'") return [QUOTE];
    if (first === "^") return [QUOTE, this.scanWord(""), PUSH];
    if (first === "$") return [QUOTE, this.scanWord(""), POP];
    if (first === ";") while (this.take("\n\r"));
    return first === ";" || BLANKS.includes(first) ? [] : [this.scanWord(first)];
  }

  /** @param {number} depth */
  scanList(depth) {
    if (depth > MAX_NESTING) fail("lists nest too deep to read");
    const items = [];
    for (let next = this.take(); next !== ")"; next = this.take()) {
      items.push(...this.scan(next || fail("a `(` has no `)`"), depth));
    }
    return list(items);
  }

  /** Reads the rest of a word. It is a number if it is all digits after an optional sign.
   * @param {string} word */
  scanWord(word) {
    for (let next; (next = this.take(BLANKS + "()'^$;"));) word += next;
    if (word === "") fail("a `^` or `$` has no name");
    if (!/^[+-]?[0-9]+$/.test(word)) return Symbol.for(word);
    const number = BigInt(word);
    return number === BigInt.asIntN(64, number) ? number : fail(`${word} does not fit in 64 bits`);
  }

  // ---- Evaluation -------------------------------------------------------------------------------

  /** Runs each waiting body to its end, and gives the exit status. */
  finish() {
    for (let next; (next = this.waiting.pop());) {
      [this.code, this.env] = [next.body, next.env];
      while (this.code !== null && this.status === undefined) this.step();
    }
    return this.status ?? 0;
  }

  /** Runs one form. This is the whole semantics of Forsp. */
  step() {
    const form = this.nextForm();
    if (form === QUOTE) this.stack.push(this.nextForm());
    else if (typeof form === "symbol") this.call(this.lookUpWord(form));
    else if (isList(form)) this.stack.push(new Closure(form, this.env));
    else this.stack.push(form);
  }

  nextForm() {
    const cell = this.code instanceof Pair ? this.code : fail("`quote` ends a body");
    this.code = cell.cdr;
    return cell.car;
  }

  /** The newest binding of `name`, or nil. A run spends most of its time here.
   * @param {symbol} name */
  find(name) {
    // Only `pop` adds to an environment, so it is a list of pairs, and the walk need not check.
    let rest = /** @type {any} */ (this.env);
    while (rest !== null && rest.car.car !== name) rest = rest.cdr;
    return car(rest);
  }

  /** Enters a closure, performs a primitive, and pushes anything else. @param {Value} value */
  call(value) {
    if (value instanceof Closure) {
      // A body with nothing left to do need not wait, so a tail call takes no space.
      if (this.code !== null) this.waiting.push(new Closure(this.code, this.env));
      if (this.waiting.length > MAX_WAITING) fail("calls nest too deep");
      [this.code, this.env] = [value.body, value.env];
    } else if (typeof value === "string") this.perform(value);
    else this.stack.push(value);
  }

  /** Takes the top value off the stack, for a primitive. @param {string} primitive */
  pop(primitive) {
    if (this.stack.length === 0) fail(`too few values on the stack for \`${primitive}\``);
    return this.stack.pop() ?? null;
  }

  // ---- The ten primitives -----------------------------------------------------------------------

  /** Each takes its operands, top first. None has an environment of its own, so `push` and `pop`
   * act on the environment of their caller.
   * @param {string} name */
  perform(name) {
    const stack = this.stack;
    const top = name === "read" ? null : this.pop(name);
    if (name === "push") stack.push(this.meaning(top));
    else if (name === "pop") this.env = new Pair(new Pair(top, this.pop(name)), this.env);
    else if (name === "cons") stack.push(new Pair(top, this.pop(name)));
    else if (name === "car") stack.push(top instanceof Pair ? top.car : refuse(name, "pair", top));
    else if (name === "cdr") stack.push(top instanceof Pair ? top.cdr : refuse(name, "pair", top));
    else if (name === "eq") stack.push(top === this.pop(name) ? TRUE : null);
    else if (name === "cswap" && top === TRUE) stack.push(this.pop(name), this.pop(name));
    else if (name === "tag") stack.push(tag(top));
    else if (name === "read") stack.push(this.readForm());
    else if (name === "print" && car(top) === TOKEN) this.serve(cdr(top));
    else if (name === "print") this.io.write(show(top) + "\n");
  }

  // ---- The first rule: a number names its bits --------------------------------------------------

  /** What `push` gives. An atom names its binding. A number names its lowest bit paired with the
   * number that the other bits make, and such a pair names the number: `6` and `(() . 3)`.
   * @param {Value} name */
  meaning(name) {
    if (typeof name === "symbol") return cdr(this.find(name) ?? unbound(name));
    if (typeof name === "bigint") return new Pair(name & 1n ? TRUE : null, name >> 1n);
    const [bit, rest] = [car(name), cdr(name)];
    if (typeof rest !== "bigint" || (bit !== TRUE && bit !== null)) refuse("push", "name", name);
    return BigInt.asIntN(64, rest * 2n + (bit === TRUE ? 1n : 0n));
  }

  // ---- The token and its requests ---------------------------------------------------------------

  /** A printed list `(token name argument)` is a request, and the next `read` gives its answer.
   * Only a program that is handed the token can make one, so data never does so by accident.
   * @param {Value} request */
  serve(request) {
    const [name, it] = [show(car(request)), car(cdr(request))];
    const isStatus = typeof it === "bigint" && it >= 0n && it <= 255n;
    const isSpelled = typeof it === "symbol" || typeof it === "bigint";
    if (name === "write") this.io.write(show(it));
    else if (name === "read-char") this.forms.unshift(car(toText(this.readChar())));
    else if (name === "spelling" && isSpelled) this.forms.unshift(toText(show(it)));
    else if (name === "intern") this.forms.unshift(Symbol.for(fromText(it)));
    else if (name === "exit" && isStatus) this.status = Number(it);
    else if (name === "handler" && it instanceof Closure) this.handler = it;
    else if (name === "new-mark") this.forms.unshift(new Pair(STAND_IN, null));
    else fail(show(request));
  }

  // ---- The second rule: an unbound word asks the handler ----------------------------------------

  /** What to call for a word. If it is unbound, that is the handler, with three operands: the
   * word, the stack as a list, and the environment. `stack` and `env` are built on this.
   * @param {symbol} word */
  lookUpWord(word) {
    const binding = this.find(word);
    if (binding !== null) return cdr(binding);
    this.stack.push(word, list([...this.stack].reverse()), this.env);
    return this.handler ?? unbound(word);
  }
}

// ---- Tags, errors, texts and stand-ins ----------------------------------------------------------

/** @param {Value} value */
function tag(value) {
  if (isList(value)) return value === null ? 0n : 3n;
  if (typeof value === "symbol") return 1n;
  if (typeof value === "bigint") return 2n;
  return value instanceof Closure ? 4n : 5n;
}

/** @type {(name: symbol) => never} */
const unbound = (name) => fail(`\`${show(name)}\` is not bound`);

/** @type {(word: string, kind: string, found: Value) => never} */
const refuse = (word, kind, found) => fail(`\`${word}\` needs a ${kind}, not \`${show(found)}\``);

/** A text is a list of Unicode code points. @param {string} string */
const toText = (string) => list([...string].map((c) => BigInt(c.codePointAt(0) ?? 0)));

/** @param {Value} text */
function fromText(text) {
  let string = "";
  for (let rest = text; rest !== null; rest = cdr(rest)) {
    const code = typeof car(rest) === "bigint" ? Number(car(rest)) : -1;
    // The numbers between these two ranges are UTF-16's surrogates, which are not characters.
    const isCharacter = (code >= 0 && code < 0xd800) || (code > 0xdfff && code <= 0x10ffff);
    string += isCharacter ? String.fromCodePoint(code) : refuse("intern", "text", text);
  }
  return string;
}

/** An evaluator written in Forsp represents a closure by a stand-in: a list `(mark shown . rest)`,
 * whose mark is a pair that begins with `STAND_IN`. So that no program can tell, a stand-in prints
 * as the closure whose body is `shown`, or as `shown` itself if that is not a plain list.
 * @type {(value: Value) => Value} */
function disguise(value) {
  while (standsIn(value)) {
    value = car(cdr(value));
    if (isList(value) && !standsIn(value)) return new Closure(value, null);
  }
  return value;
}

/** @param {Value} value */
const isMarked = (value) => car(car(value)) === STAND_IN;

/** A mark consed onto a stand-in is an ordinary pair, as it would be with a real closure.
 * @param {Value} value */
const standsIn = (value) => isMarked(value) && cdr(value) instanceof Pair && !isMarked(cdr(value));

// ---- Starting -----------------------------------------------------------------------------------

/** Runs the source of a FILE and gives its exit status, or throws a `ForspError`.
 * @type {(text: string, io: Io) => number} */
function run(text, io) {
  const seed = new Seed(text, io);
  const program = seed.readForm(() => seed.take()); // The program itself must come from FILE.
  if (!isList(program)) fail("the program is not a list");
  if (/^\(quote token pop[ )]/.test(show(program))) seed.stack.push(TOKEN); // That is `$token`.
  const names = ["eq", "car", "cdr", "cswap", "cons", "tag", "push", "pop", "read", "print"];
  seed.waiting.push(new Closure(program, list(names.map((it) => new Pair(Symbol.for(it), it)))));
  return seed.finish();
}

// ---- Node: nothing above depends on this --------------------------------------------------------

/** On a pipe that is not ready, Node may throw EAGAIN instead of blocking. This waits and retries.
 * @type {(transfer: () => number) => number} */
function patiently(transfer) {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const code = /** @type {NodeJS.ErrnoException} */ (error).code;
      if (code === "EPIPE") process.exit(0); // Whoever read the output has seen enough.
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

/** @param {typeof import("node:fs")} fs */
function main(fs) {
  // The decoder skips a byte-order mark at the start of FILE, and again of standard input.
  const decoder = new TextDecoder("utf-8", { fatal: true });
  const write = (/** @type {string} */ text) => {
    let bytes = Buffer.from(text);
    while (bytes.length > 0) bytes = bytes.subarray(patiently(() => fs.writeSync(1, bytes)));
  };
  const readMore = () => {
    const bytes = Buffer.alloc(4096);
    const count = patiently(() => fs.readSync(0, bytes));
    // A piece may end inside a character. `stream` keeps that part for the next piece.
    const text = decoder.decode(bytes.subarray(0, count), { stream: count > 0 });
    return count > 0 ? text : null;
  };
  try {
    const file = fs.readFileSync(process.argv[2] ?? fail("usage: node minimal.js FILE"));
    process.exitCode = run(decoder.decode(file), { write, readMore });
  } catch (error) {
    console.error(`error: ${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  }
}

/** Runs `main`, unless another script has loaded this file. Under a `package.json` that says
 * `"type": "module"` there is no `require.main` to ask, and a classic script may not mention
 * `import.meta`. So there this looks for the source of `main` in the script that Node was given. */
async function start() {
  const fs = await import("node:fs");
  const holdsMain = () => fs.readFileSync(process.argv[1], "utf8").includes(String(main));
  if (typeof module === "object" ? require.main === module : holdsMain()) main(fs);
}

// `main` reports its own errors. Any other means that Node was not given this file to run.
if (typeof process === "object") start().catch(() => {});
