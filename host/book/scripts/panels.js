// The three kinds of panel: an example, the evaluator's workshop, and the playground.
"use strict";

/** Gives an example a button, which opens it for editing and runs it. @param {HTMLElement} example */
function offerExample(example) {
  const { code, input, header, internal } = JSON.parse(example.dataset.job ?? "");
  const [button, key] = [part(example, "try"), `example ${code}`];
  const open = () => {
    const template = /** @type {HTMLTemplateElement} */ (document.getElementById("example"));
    const panel = /** @type {HTMLElement} */ (template.content.firstElementChild?.cloneNode(true));
    const editor = Object.assign(part(panel, "editor"), { value: code });
    part(panel, "reset").onclick = remember(editor, key);
    example.after(panel);
    button.hidden = true;
    return wire(panel, async (signal) => {
      const job = { code: editor.value, input, internal, header };
      present(panel);
      present(panel, await runJob(job, signal, (output) => present(panel, { output })));
    });
  };
  button.hidden = false;
  button.onclick = () => open()();
  if (remembered(key) !== null) open();
}

/** Runs a program on the seed and on the reader's own evaluator. @param {HTMLElement} panel */
function openWorkshop(panel) {
  const [core, program, verdict] = ["core", "editor", "verdict"].map((name) => part(panel, name));
  const resets = [remember(core, "core"), remember(program, "workshop")];
  part(panel, "reset").onclick = () => resets.forEach((reset) => reset());
  wire(panel, async (signal) => {
    verdict.textContent = "";
    const sides = {
      native: { code: program.value },
      yours: { code: program.value, level: 1, core: core.value },
    };
    const runs = Object.entries(sides).map(async ([name, job]) => {
      const view = part(panel, name);
      present(view);
      const result = await runJob(job, signal, (output) => present(view, { output }));
      present(view, result);
      return result;
    });
    const results = await Promise.all(runs);
    // The two word their errors differently, so only whether there is one counts.
    const [a, b] = results.map(({ output, stack, status }) =>
      JSON.stringify([output, stack, status]),
    );
    verdict.textContent = signal.aborted
      ? "Undecided: it was stopped."
      : a === b
        ? "They agree."
        : "They differ.";
    verdict.classList.toggle("failed", a !== b && !signal.aborted);
  });
  panel.hidden = false;
}

/** @param {HTMLElement} panel */
function openPlayground(panel) {
  const names = ["editor", "input", "language", "level"];
  const [editor, input, language, level] = names.map((name) => part(panel, name));
  const fields = { code: editor, input, language, level };
  const fill = (/** @type {URLSearchParams} */ values) => {
    for (const [name, field] of Object.entries(fields)) {
      field.value = values.get(name) ?? "";
      if (field instanceof HTMLSelectElement && field.selectedIndex < 0) field.selectedIndex = 0;
    }
    save();
  };
  // The address always holds the program, so it can be passed on, and survives a reload.
  const save = () => {
    const values = Object.entries(fields).map(([name, field]) => [name, field.value]);
    const link = `#${new URLSearchParams(values.filter(([, value]) => value !== ""))}`;
    part(panel, "link").setAttribute("href", link);
    history.replaceState(null, "", link);
  };
  const menu = part(panel, "examples");
  const choose = (/** @type {string} */ name) => {
    if (name === "") return;
    fill(new URLSearchParams(KIT.examples[name]));
    present(panel);
  };
  menu.onchange = () => choose(menu.value);
  Object.values(fields).forEach((field) => field.addEventListener("input", save));
  const follow = () => fill(new URLSearchParams(location.hash.slice(1)));
  addEventListener("hashchange", follow);
  if (location.hash.length > 1) follow();
  else save();

  part(panel, "link").onclick = (event) => {
    event.preventDefault();
    const say = (/** @type {string} */ text) => () => (part(panel, "copied").textContent = text);
    const failed = say("The address bar holds the link.");
    if (navigator.clipboard)
      navigator.clipboard.writeText(location.href).then(say("Copied."), failed);
    else failed();
  };
  wire(panel, async (signal) => {
    const job = {
      code: editor.value,
      input: input.value,
      language: language.value,
      level: Number(level.value),
    };
    part(panel, "copied").textContent = "";
    present(panel);
    present(panel, await runJob(job, signal, (output) => present(panel, { output })));
  });
}

/** @type {(selector: string) => NodeListOf<HTMLElement>} */
const all = (selector) => document.querySelectorAll(selector);
all(".example[data-job]").forEach(offerExample);
all(".workshop").forEach(openWorkshop);
all(".playground").forEach(openPlayground);
