// What the pages share: running a program in a worker, and showing what comes of it.
"use strict";

/**
 * @typedef {object} Ending
 * @property {number} [status]
 * @property {string[]} [stack]
 * @property {string} [error]
 * @property {Place} [place]
 * @property {(string | undefined)[]} [advice]
 * @property {boolean} [isStopped]
 */

/** @typedef {Ending & {output: string}} Result */

/** The most characters of output that a page keeps. */
const SHOWN = 20000;

const WORKER = URL.createObjectURL(new Blob([KIT.worker], { type: "text/javascript" }));

/** Runs a job until it ends or `signal` stops it. `watch` gets the output so far.
 * @type {(job: Job, signal: AbortSignal, watch?: (output: string) => void) => Promise<Result>} */
function runJob(job, signal, watch = () => {}) {
  return new Promise((resolve) => {
    let [output, isCut, frame] = ["", false, 0];
    const shown = () => (isCut ? "[earlier output is left out]\n" : "") + output;
    const worker = new Worker(WORKER);
    const end = (/** @type {Ending} */ ending) => {
      worker.terminate();
      worker.onmessage = null;
      cancelAnimationFrame(frame);
      resolve({ ...ending, output: shown() });
    };
    signal.addEventListener("abort", () => end({ isStopped: true }));
    worker.onerror = () => end({ status: 1, error: "the browser ended the run" });
    worker.onmessage = ({ data }) => {
      if (data.ending) return end(data.ending);
      isCut ||= data.isCut || output.length + data.output.length > SHOWN;
      output = (output + data.output).slice(-SHOWN);
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => watch(shown()));
    };
    worker.postMessage({ kit: KIT, job });
  });
}

/** The reason for ending a run whose result nobody wants any more. */
const OUTDATED = "outdated";

/** Lets the Run and Stop buttons within `panel` start and end `work`. Ctrl-Enter runs it too. Any
 * edit ends the run and clears its results.
 * @type {(panel: HTMLElement, work: (signal: AbortSignal) => Promise<unknown>) => {start: () => void, clear: () => void}} */
function wire(panel, work) {
  let control = new AbortController();
  const setBusy = (/** @type {boolean} */ isBusy) => {
    panel.setAttribute("aria-busy", String(isBusy));
    part(panel, "stop").disabled = !isBusy;
  };
  const clear = () => {
    control.abort(OUTDATED);
    setBusy(false);
    panel.querySelectorAll("textarea").forEach((field) => draw(field));
    panel.querySelectorAll(".results").forEach((view) => present(view, { output: "" }));
    panel.querySelectorAll("[role=status]").forEach((it) => it.replaceChildren());
  };
  const start = async () => {
    clear();
    const { signal } = (control = new AbortController());
    setBusy(true);
    await work(signal);
    if (signal.reason !== OUTDATED) setBusy(false);
  };
  part(panel, "run").onclick = start;
  part(panel, "stop").onclick = () => control.abort();
  panel.addEventListener("input", clear);
  panel.onkeydown = (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) start();
  };
  clear();
  return { start, clear };
}

/** Runs a job, shows it in `view` as it goes, and marks an error's place in one of the `fields`.
 * @type {(view: ParentNode, job: Job, signal: AbortSignal, fields: Record<string, HTMLTextAreaElement>) => Promise<Result>} */
async function runIn(view, job, signal, fields) {
  const waiting = job.level
    ? "Running on the evaluator, which is many times slower than the seed…"
    : "Running…";
  present(view, { output: "" }, waiting);
  const result = await runJob(job, signal, (output) => present(view, { output }, waiting));
  if (signal.reason === OUTDATED) return result;
  present(view, result);
  if (result.place) draw(fields[result.place.field ?? "editor"], result.place);
  return result;
}

/** @type {(text: string) => string} */
const asSentence = (text) => text.replace(/^./, (c) => c.toUpperCase()).replace(/(?<![.?])$/, ".");

/** Shows a result in the parts of `view`. With `waiting`, the run goes on.
 * @type {(view: ParentNode, result: Result, waiting?: string) => void} */
function present(view, { output, stack, error, status, isStopped, advice = [] }, waiting) {
  const ending = isStopped ? "Stopped." : status ? `Exit status ${status}.` : "";
  const texts = {
    output,
    stack: stack ? stack.join(" ") || "empty" : "",
    ending: waiting ?? (error ? asSentence(error) : ending),
    advice: advice.flatMap((it) => (it ? [asSentence(it)] : [])).join("\n"),
  };
  // The output follows its end, unless the reader has scrolled away from it.
  const pane = part(view, "output");
  const isAtEnd = pane.scrollTop + pane.clientHeight >= pane.scrollHeight - 8;
  for (const [name, text] of Object.entries(texts))
    if (part(view, name).textContent !== text) part(view, name).textContent = text;
  if (isAtEnd) pane.scrollTop = pane.scrollHeight;
  part(view, "ending").classList.toggle("failed", Boolean(error));
  part(view, "ending").classList.toggle("waiting", Boolean(waiting));
}
