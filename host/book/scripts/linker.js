// Puts a program into one of the files that `forsp link` made for the book, which have a gap for it.
// This is all that the page adds to the seed: it finds the program in a text, as the host would.
"use strict";

/** A slip in a text, found before anything runs. */
class Slip extends Error {}

const TOKENS = /;[^\n\r]*|[\s\u0085\u200b]+|[()']|[^\s\u0085\u200b()';][^\s\u0085\u200b()';^$]*/uy;
const LITERAL = /"((?:[^"\\\n\r]|\\[nt"\\])*)"/uy;
const HEADER = /(?:;[^\n\r]*|\s+|#use[ \t]+([^\s()';^$]+))/uy;

/** @type {(text: string, at: number) => string} */
const lineAt = (text, at) => `line ${text.slice(0, at).split(/\r\n|\r|\n/).length}`;

/** @type {(text: string) => string} */
const numbersOf = (text) => [...text].map((c) => c.codePointAt(0)).join(" ");

/** @type {(pattern: RegExp, text: string, at: number) => RegExpExecArray | null} */
function matchAt(pattern, text, at) {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Each token of the code from `at` on, as plain Forsp, with its end and the depth that it leaves.
 * @type {(text: string, at: number, literals: boolean) => Generator<[string, number, number]>} */
function* tokensOf(text, at, literals) {
  /** @type {number[]} */
  const open = [];
  for (let match; (match = matchAt(TOKENS, text, at));) {
    let token = match[0];
    if (literals && token.startsWith('"')) {
      match = matchAt(LITERAL, text, at);
      if (!match)
        throw new Slip(`A text on ${lineAt(text, at)} is not closed, or has an unknown escape.`);
      const escapes = /** @type {Record<string, string>} */ ({ n: "\n", t: "\t" });
      token = `'(${numbersOf(match[1].replace(/\\(.)/g, (_, c) => escapes[c] ?? c))})`;
    }
    if (token === "(") open.push(at);
    if (token === ")" && open.pop() === undefined)
      throw new Slip(`The \`)\` on ${lineAt(text, at)} closes nothing.`);
    at += match[0].length;
    if (!/^[;\s\u0085\u200b]/u.test(token)) yield [token, at, open.length];
  }
  if (open.length > 0)
    throw new Slip(
      `The list that opens on ${lineAt(text, open[open.length - 1])} is never closed.`,
    );
}

/** The libraries that a text uses, the tokens of its program, and the data that follows.
 * @type {(text: string, literals: boolean) => {uses: string[], code: string[], data: string}} */
function split(text, literals) {
  let at = /^#!.*/.exec(text)?.[0].length ?? 0;
  const uses = [];
  for (let match; (match = matchAt(HEADER, text, at)); at += match[0].length) {
    if (match[1]) uses.push(match[1]);
  }
  /** @type {string[]} */
  const code = [];
  let [onlyLists, first] = [true, { length: 0, end: 0 }];
  for (const [token, end, depth] of tokensOf(text, at, literals || uses.includes("text"))) {
    code.push(token);
    if (depth > 0) continue;
    onlyLists &&= token === ")";
    if (first.length > 0 || !onlyLists) continue;
    first = { length: code.length, end };
    if (code.some((it) => /^[$^]?read$/.test(it))) break;
  }
  if (!onlyLists || first.length === 0) return { uses, code, data: "" };
  const data = text.slice(first.end);
  return {
    uses,
    code: code.slice(1, first.length - 1),
    data: /^(\s|;.*)*$/.test(data) ? "" : data,
  };
}

/**
 * @typedef {object} Job
 * @property {string} code
 * @property {string} [input]
 * @property {string} [language]
 * @property {number} [level]
 * @property {boolean} [internal] Whether it may use the library's internal words.
 * @property {string[]} [uses] For an example: its libraries. Examples may hold text literals too.
 * @property {string} [core] A reader's own `eval` and `compute`.
 */

/** The file for the seed, and how deep in the seed's stack the program's lies, if it has one.
 * @type {(job: Job) => {file: string, level: number | null}} */
function link({ code: text, language = "forsp", level = 0, internal = false, uses: given, core }) {
  /** @type {(name: string, program: string) => string} */
  const filled = (name, program) => {
    const [head, tail] = KIT.frames[`${name} ${level}`];
    const own =
      core === undefined ? KIT.library : KIT.library.replaceAll(KIT.core, () => `\n${core}\n`);
    return own + head + program + tail;
  };
  if (core !== undefined) Array.from(tokensOf(core, 0, false));
  if (language !== "forsp")
    return { file: filled(language, numbersOf(text.replace(/^#!.*/, ""))), level: null };

  const { uses, code, data } = split(text, given !== undefined);
  const openings = [...(given ?? []), ...uses].map((name) => {
    if (Object.hasOwn(KIT.libraries, name)) return KIT.libraries[name];
    throw new Slip(
      `There is no library \`${name}\` here, only ${Object.keys(KIT.libraries).join(", ")}.`,
    );
  });
  const takes = (/** @type {string} */ word) => code.includes(word) && !code.includes(`$${word}`);
  // The worker knows the program's own code by what comes first here, which does nothing.
  const program = [takes("args") ? "'() $args" : "", ...openings, "'#own cswap", ...code].join(" ");
  const extension = Object.keys(KIT.extensions).find((name) =>
    KIT.extensions[name].some((word) => code.includes(word)),
  );
  if (extension) return { file: filled(extension, program) + data, level: null };
  if (takes("env") && !internal) level = 1;
  return { file: filled(internal ? "internal" : "forsp", program) + data, level };
}
