// The panels of a chapter: an example, the evaluator's workshop, and a variation's.
"use strict";

/** Gives an example a button, which opens it for editing and runs it. @param {HTMLElement} example */
function offerExample(example) {
  const { code, input, header, internal } = JSON.parse(example.dataset.job ?? "");
  const [button, key] = [part(example, "try"), `example ${code}`];
  const open = () => {
    const template = /** @type {HTMLTemplateElement} */ (document.getElementById("example"));
    const panel = /** @type {HTMLElement} */ (template.content.firstElementChild?.cloneNode(true));
    const editor = Object.assign(part(panel, "editor"), { value: code });
    remember(editor, key, part(panel, "reset"));
    example.after(panel);
    button.hidden = true;
    return wire(panel, (signal) =>
      runIn(panel, { code: editor.value, input, internal, header }, signal, { editor }),
    );
  };
  button.hidden = false;
  button.onclick = () => open().start();
  if (remembered(key) !== null) open();
}

/** The words and the class of a verdict on an evaluator that boots.
 * @type {(native: Result, yours: Result) => [string, string]} */
function compare(native, yours) {
  const [a, b] = [native, yours].map((it) => JSON.stringify([it.output, it.stack, it.status]));
  // The two word their errors differently, so we cannot tell whether two errors are the same.
  if (native.error && yours.error) return ["The program fails on both. Compare the errors.", ""];
  if (yours.error) return ["Your evaluator fails on a program that the seed runs.", "failed"];
  if (native.error) return ["Your evaluator runs a program that the seed cannot.", "passed"];
  return [a === b ? "They agree." : "They differ: your change has taken effect.", "passed"];
}

/** Runs a program on the seed and on the reader's own evaluator. @param {HTMLElement} panel */
function openWorkshop(panel) {
  const [source, editor, verdict] = ["core", "editor", "verdict"].map((name) => part(panel, name));
  remember(source, "core", part(panel, "reset"));
  remember(editor, "workshop");
  wire(panel, async (signal) => {
    const job = { code: editor.value, level: 1, core: source.value };
    const [native, yours] = await Promise.all([
      runIn(part(panel, "native"), { code: job.code }, signal, { editor }),
      runIn(part(panel, "yours"), job, signal, { editor, source }),
    ]);
    // An evaluator is broken if it cannot even run an empty program.
    const mayBeBroken = yours.error !== undefined && !signal.aborted;
    const isBroken = mayBeBroken && (await runJob({ ...job, code: "" }, signal)).error;
    if (signal.reason === OUTDATED) return;
    const [text, kind] = signal.aborted
      ? ["Undecided: it was stopped.", ""]
      : isBroken
        ? ["Your evaluator is broken: it fails before the program starts.", "failed"]
        : compare(native, yours);
    Object.assign(verdict, { textContent: text, className: `verdict ${kind}` });
  });
  panel.hidden = false;
}

/** Runs a program with the reader's own copy of a variation. @param {HTMLElement} panel */
function openVariation(panel) {
  const [source, editor, path] = [
    part(panel, "rules"),
    part(panel, "editor"),
    panel.dataset.path ?? "",
  ];
  const example = JSON.parse(all(".example[data-job]")[0]?.dataset.job ?? "{}");
  source.value = KIT.files[path].text;
  editor.value = `#with ${path.replace(/^.*\/|\.fp$/g, "")}\n${example.code ?? "($x ^x ^x *) $square\n3 square print"}`;
  remember(source, path, part(panel, "reset"));
  remember(editor, `program for ${path}`);
  wire(panel, (signal) => {
    const job = { code: editor.value, header: "", files: { [path]: { text: source.value } } };
    return runIn(panel, job, signal, { editor, source });
  });
  panel.hidden = false;
}

/** @type {(selector: string) => NodeListOf<HTMLElement>} */
const all = (selector) => document.querySelectorAll(selector);
all(".example[data-job]").forEach(offerExample);
all(".workshop").forEach(openWorkshop);
all(".variation[data-path]").forEach(openVariation);
