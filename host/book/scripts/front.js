// Runs in the worker. It has the Forsp front end read a job's text, and puts the code that comes of it
// into one of the files that `forsp link` made for the book, which have a gap for it.
"use strict";

/**
 * @typedef {object} Job
 * @property {string} code
 * @property {string} [input]
 * @property {string} [language]
 * @property {number} [level]
 * @property {boolean} [internal] Whether it may use the library's internal words.
 * @property {string} [header] For an example, which is all code and may hold text literals.
 * @property {string} [core] A reader's own `eval` and `compute`.
 */

/** @type {(text: string) => string} */
const numbersOf = (text) => Array.from(text, (c) => c.codePointAt(0)).join(" ");

/** What `5-self/6-playground.fp` leaves for a text. @type {(kit: Kit, text: string, isExample: boolean) => any[]} */
function readText(kit, text, isExample) {
  const words = Object.values(kit.extensions).flat().join(" ");
  const pieces = [`${isExample ? "t" : "()"} (${words}) (${numbersOf(text)})\n`];
  const write = (/** @type {string} */ path) => {
    const file = Object.hasOwn(kit.files, path.trim()) ? kit.files[path.trim()] : "";
    pieces.push(`(${numbersOf(file)})\n`);
  };
  try {
    SEED.run(kit.front, { write, readMore: () => pieces.pop() ?? null });
  } catch (error) {
    const slip = /** @type {Error} */ (error);
    slip.message = slip.message.replace(/^program:(\d+):/, "line $1:");
    throw Object.assign(slip, { isOwn: true });
  }
  return machine.stack;
}

/** The file for the seed, and the steps from the seed's stack to the program's, if it has one.
 * @type {(kit: Kit, job: Job) => {file: string, layers: string[] | null}} */
function link(kit, { code: text, language = "forsp", level = 0, internal = false, header, core }) {
  /** @type {(name: string, program: string) => string} */
  const filled = (name, program) => {
    const [head, tail] = kit.frames[`${name} ${level}`];
    const own =
      core === undefined ? kit.library : kit.library.replaceAll(kit.core, () => `\n${core}\n`);
    return own + head + program + tail;
  };
  if (core !== undefined) readText(kit, core, true);
  if (language !== "forsp")
    return { file: filled(language, numbersOf(text.replace(/^#!.*/, ""))), layers: null };

  const [code, after, borrows, isVaried, usesEnv, words] = readText(
    kit,
    (header ?? "") + text,
    header !== undefined,
  );
  const program = itemsOf(code)
    .map((form) => SEED.show(form))
    .join(" ");
  const data = itemsOf(after)
    .map((c) => String.fromCodePoint(Number(c)))
    .join("");
  const word = itemsOf(words).map((it) => SEED.show(it))[0];
  const extension = Object.keys(kit.extensions).find((name) => kit.extensions[name].includes(word));
  if (extension) return { file: filled(extension, program) + data, layers: null };
  if (usesEnv && !isVaried && !internal) level = 1;
  const layers = [...(level ? ["evaluator"] : []), ...(isVaried ? ["machine"] : [])];
  const frame = borrows ? "machine" : internal ? "internal" : "forsp";
  return { file: filled(frame, program) + data, layers };
}
