// What the pages share: running a program in a worker, and keeping edits.
"use strict";

/**
 * @typedef {{status?: number, stack?: string[], error?: string, isStopped?: boolean}} Ending
 * @typedef {Ending & {output: string}} Result
 */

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

/** @type {(within: ParentNode, name: string) => HTMLTextAreaElement} */
const part = (within, name) =>
  /** @type {HTMLTextAreaElement} */ (within.querySelector(`.${name}`));

/** Lets the Run and Stop buttons within `panel` start and end `work`. Ctrl-Enter runs it too.
 * @type {(panel: HTMLElement, work: (signal: AbortSignal) => Promise<void>) => () => void} */
function wire(panel, work) {
  let [control, last] = [new AbortController(), Promise.resolve()];
  const start = () => {
    control.abort();
    const { signal } = (control = new AbortController());
    panel.ariaBusy = "true";
    part(panel, "stop").disabled = false;
    last = last.then(async () => {
      if (!signal.aborted) await work(signal);
      if (signal !== control.signal) return;
      panel.ariaBusy = "false";
      part(panel, "stop").disabled = true;
    });
  };
  part(panel, "run").onclick = start;
  part(panel, "stop").onclick = () => control.abort();
  panel.onkeydown = (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) start();
  };
  return start;
}

/** Shows a result, or with none a run that has begun, in the parts of `view`.
 * @type {(view: ParentNode, result?: Result) => void} */
function present(view, result) {
  const { output = "", stack, error, status, isStopped } = result ?? {};
  const ending = isStopped ? "Stopped." : status ? `Exit status ${status}.` : "";
  const texts = {
    output,
    stack: stack ? stack.join(" ") || "empty" : "",
    ending: error
      ? `${error[0]?.toUpperCase() ?? ""}${error.slice(1).replace(/\.?$/, ".")}`
      : ending,
  };
  for (const [name, text] of Object.entries(texts)) part(view, name).textContent = text;
  part(view, "ending").classList.toggle("failed", Boolean(error));
}

/** Makes `field` keep its edits under `key`, where the browser allows, and gives a way to undo them.
 * @type {(field: HTMLTextAreaElement, key: string) => () => void} */
function remember(field, key) {
  const original = field.value;
  const changed = () => {
    field.rows = Math.min(40, field.value.split("\n").length);
    try {
      if (field.value === original) localStorage.removeItem(`forsp ${key}`);
      else localStorage.setItem(`forsp ${key}`, field.value);
    } catch {
      // The edit still holds until the page is left.
    }
  };
  field.value = remembered(key) ?? original;
  field.addEventListener("input", changed);
  changed();
  return () => {
    field.value = original;
    changed();
  };
}

/** @type {(key: string) => string | null} */
function remembered(key) {
  try {
    return localStorage.getItem(`forsp ${key}`);
  } catch {
    return null;
  }
}
