// Runs in the worker. It words errors, and gives them a place and a hint.
"use strict";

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

const { serve } = Machine.prototype;
Machine.prototype.serve = function (/** @type {unknown} */ request) {
  const message = sentence(request);
  if (message === null) return serve.call(this, request);
  throw Object.assign(new Failure(message), { isOwn: first(request) === Symbol.for("fail") });
};

/** The fewest insertions, deletions, changes and swaps that turn one name into another.
 * @type {(a: string[], b: string[]) => number} */
function distance(a, b) {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  a.forEach((c, i) => {
    const row = [i + 1];
    b.forEach((d, j) => {
      const swapped = c === b[j - 1] && d === a[i - 1] ? rows[i - 1][j - 1] + 1 : Infinity;
      row.push(Math.min(row[j] + 1, rows[i][j + 1] + 1, rows[i][j] + Number(c !== d), swapped));
    });
    rows.push(row);
  });
  return rows[a.length][b.length];
}

/** What may have been meant by an unbound name. The host wrote `kit.hints`, with `null` for a word
 * of the prelude. @type {(kit: Kit, name: string) => string | undefined} */
function hintFor(kit, name) {
  const hints = new Map(Object.entries(kit.hints));
  const given = hints.get(name) ?? (/^[\w=]/.test(name) ? null : hints.get(name[0]));
  if (given) return given;
  if (ownNames.has(name))
    return `code sees only the bindings made before it, and a word can call itself only through \`rec\``;
  const prelude = [...hints.keys()].filter((it) => hints.get(it) === null);
  const site = sites.at(-1);
  const bound = site ? itemsOf(site.env).map((it) => brief(first(it))) : prelude;
  let [nearest, least] = ["", Math.floor([...name].length / 3) + 1];
  for (const other of bound) {
    const slips = distance([...name.toLowerCase()], [...other.toLowerCase()]);
    if (slips < least && other !== name) [nearest, least] = [other, slips];
  }
  return nearest ? `did you mean \`${nearest}\`?` : undefined;
}

/** @type {(job: Job, at: number) => number} */
const lineAt = (job, at) => job.code.slice(0, at).split("\n").length;

/** Says where the text begins that followed the program and that nothing read.
 * @type {(job: Job, linked?: Linked) => string | undefined} */
function unread(job, linked) {
  if (!linked?.hasData || machine.pastFile) return;
  const left = machine.text.slice(machine.at).trimStart();
  try {
    machine.readForm(() => machine.take());
  } catch (error) {
    if (/input ends/.test(String(error))) return;
  }
  const line = lineAt(job, job.code.length - left.length);
  return `the text from line ${line} on was never read: it is data for the first list, which is the whole program`;
}

/** @type {(kit: Kit, job: Job, thrown: unknown, linked?: Linked) => Ending} */
function explain(kit, job, thrown, linked) {
  const { message, isOwn, place } = /** @type {Error & {isOwn?: boolean, place?: Place}} */ (
    thrown
  );
  if (!linked) return { status: 1, error: message, place };
  const name = linked.layers && /^`(.+)` is not bound$/.exec(message)?.[1];
  const advice = [name ? hintFor(kit, name) : undefined, unread(job, linked)];
  const site = sites.at(-1);
  if (!site || !linked.spans) {
    if (job.level && job.core === undefined && linked.spans)
      advice.push("run it on the seed to see the line");
    return { status: 1, error: message, advice };
  }
  const spans = linked.spans();
  const [own, caller] = [site.cell, site.caller].map((cell) => {
    const [start, end] = spans[cell?.leaf ?? -1] ?? [0, 0];
    return { start, end, line: lineAt(job, start), word: job.code.slice(start, end) };
  });
  const isNamed =
    isOwn || name === own.word.replace("^", "") || message.includes(`\`${own.word}\``);
  const error = isNamed ? message : `${message.replace(/ for `pop`$/, "")}, in \`${own.word}\``;
  if (caller.word)
    advice.unshift(`that is within \`${caller.word}\`, called on line ${caller.line}`);
  return { status: 1, error: `line ${own.line}: ${error}`, advice, place: own };
}
