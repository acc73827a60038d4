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
 * @property {Kit["files"]} [files] A reader's own versions of the kit's files.
 */

/**
 * @typedef {object} Linked
 * @property {string} file For the seed.
 * @property {string[] | null} layers The steps from the seed's stack to the program's, if it has one.
 * @property {boolean} [hasData] Whether the file ends with text for the program to read.
 * @property {() => [number, number][]} [spans] Where each atom and number of the code was written.
 */

/** @type {(text: string) => string} */
const numbersOf = (text) => Array.from(text, (c) => c.codePointAt(0)).join(" ");

/** Has `5-self/6-playground.fp` read a text, and gives the machine that it ran on. An error's place
 * is in the `editor`, or in the `source` of an evaluator or a variation.
 * @type {(kit: Kit, job: Job, text: string, field: string) => any} */
function readText(kit, job, text, field) {
  const header = field === "editor" ? job.header : "";
  const files = new Map(Object.entries({ ...kit.files, ...job.files }));
  const words = Object.values(kit.extensions).flat().join(" ");
  const given = numbersOf((header ?? "") + text);
  const pieces = [`${header === undefined ? "()" : "t"} (${words}) (${given})\n`];
  const write = (/** @type {string} */ line) => {
    const key = line.trim();
    const forms = key.startsWith("@") ? files.get(key.slice(1))?.forms : undefined;
    pieces.push(`(${forms ?? numbersOf(files.get(key)?.text ?? "")})\n`);
  };
  try {
    SEED.run(kit.front, { write, readMore: () => pieces.pop() ?? null });
  } catch (error) {
    const slip = /** @type {Error} */ (error);
    const [, path, number, message] = /^([^:]+):(\d+):\d+: (.*)$/s.exec(slip.message) ?? [];
    if (path === "program") {
      const line = Number(number) - (header ?? "").split("\n").length + 1;
      Object.assign(slip, { message: `line ${line}: ${message}`, place: { line, field } });
    } else if (job.files?.[path] !== undefined) {
      const place = { line: Number(number), field: "source" };
      Object.assign(slip, { message: `line ${number} of your variation: ${message}`, place });
    }
    throw slip;
  }
  return machine;
}

/** Runs the front end's word `items`. It gives places as what is left of the text from there.
 * @type {(reader: any, items: unknown, text: string) => [number, number][]} */
function spansOf(reader, items, text) {
  reader.waiting.push(items);
  finish.call(reader);
  const found = itemsOf(reader.stack.pop()).map(itemsOf);
  /** @type {Map<unknown, number>} */
  const offsets = new Map([[null, text.length]]);
  const cells = [];
  for (let cell = found[0]?.[0]; kindOf(cell) === 3n; cell = rest(cell)) cells.push(cell);
  let at = text.length;
  for (const cell of cells.reverse())
    offsets.set(cell, (at -= String.fromCodePoint(Number(first(cell))).length));
  /** @type {(form: unknown) => unknown[]} */
  const leaves = (form) =>
    form === null || kindOf(form) === 3n ? itemsOf(form).flatMap(leaves) : [form];
  return found.flatMap(([start, end, ...forms]) =>
    forms
      .flatMap(leaves)
      .map(() => /** @type {[number, number]} */ ([offsets.get(start), offsets.get(end)])),
  );
}

/** @type {(kit: Kit, job: Job) => Linked} */
function link(kit, job) {
  const { code: text, language = "forsp", internal = false, core } = job;
  let level = job.level ?? 0;
  /** @type {(name: string, program: string) => string} */
  const filled = (name, program) => {
    const [head, tail] = kit.frames[`${name} ${level}`];
    // The file has the evaluator twice: to run, and as the source that `base-env` loads.
    const library = (kit.library + head).replaceAll(kit.core, (ours) =>
      core === undefined ? ours : `\n${core}\n`,
    );
    return library + program + tail;
  };
  if (core !== undefined) readText(kit, job, core, "source");
  if (language !== "forsp")
    return { file: filled(language, numbersOf(text.replace(/^#!.*/, ""))), layers: null };

  const reader = readText(kit, job, text, "editor");
  const [code, after, items, borrows, isVaried, usesEnv, words] = reader.stack;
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
  const frame = borrows ? "machine" : internal ? "internal" : "forsp";
  return {
    file: filled(frame, program) + data,
    layers: [...(level ? ["evaluator"] : []), ...(isVaried ? ["machine"] : [])],
    hasData: data !== "",
    spans: isVaried ? undefined : () => spansOf(reader, items, text),
  };
}
