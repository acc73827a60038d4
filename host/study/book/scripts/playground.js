// The playground. Its fields are kept as the text of a link: in the address, for the tab, and once
// they have been edited, as a draft among the reader's programs.
"use strict";

/** Browsers refuse to rewrite the address too often, so it waits this long after the last key. */
const ADDRESS_DELAY = 400;

/** The keys of the drafts, the newest first. @type {() => string[]} */
function drafts() {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith("forsp draft "));
    return keys
      .map((key) => key.slice("forsp ".length))
      .sort()
      .reverse();
  } catch {
    return [];
  }
}

/** @param {HTMLElement} panel */
function openPlayground(panel) {
  const names = ["editor", "input", "language", "level", "examples"];
  const [editor, input, language, level, menu] = names.map((name) => part(panel, name));
  const fields = Object.entries({ code: editor, input, language, level });
  const current = () => {
    const values = fields.map(([name, field]) => [name, field.value]);
    return String(new URLSearchParams(values.filter(([, value]) => value !== "")));
  };
  const { clear } = wire(panel, (signal) => {
    const job = {
      code: editor.value,
      input: input.value,
      language: language.value,
      level: Number(level.value),
    };
    return runIn(panel, job, signal, { editor });
  });

  /** The drafts of this page, for a browser that keeps nothing. @type {Map<string, string>} */
  const unkept = new Map();
  const draftOf = (/** @type {string} */ key) => remembered(key) ?? unkept.get(key);
  // `draft` is the key of what is being edited, if it has one, and `shown` what was last in the fields.
  let [draft, shown, timer] = ["", "", 0];

  const list = () => {
    const options = [...new Set([...drafts(), ...unkept.keys()])].map((key) => {
      const code = new URLSearchParams(draftOf(key)).get("code") ?? "";
      return new Option(code.trim().replace(/\s+/g, " ").slice(0, 40) || "(empty)", key);
    });
    const chosen = draft || menu.value;
    part(panel, "drafts").replaceChildren(...options);
    part(panel, "drafts").hidden = options.length === 0;
    part(panel, "forget").hidden = draft === "";
    menu.value = chosen;
  };
  const keepForTab = () =>
    keep("play", JSON.stringify({ shown, draft, address: location.hash }), "sessionStorage");
  const writeAddress = () => {
    clearTimeout(timer);
    history.replaceState(null, "", `#${shown}`);
    keepForTab();
  };
  const changed = () => {
    shown = current();
    part(panel, "link").setAttribute("href", `#${shown}`);
    list();
    keepForTab();
    clearTimeout(timer);
    timer = setTimeout(writeAddress, ADDRESS_DELAY);
  };
  const fill = (/** @type {string} */ link, key = "") => {
    const values = new URLSearchParams(link);
    for (const [name, field] of fields) {
      field.value = values.get(name) ?? "";
      if (field instanceof HTMLSelectElement && field.selectedIndex < 0) field.selectedIndex = 0;
    }
    draft = key;
    editor.parentElement?.scrollTo(0, 0);
    clear();
    changed();
  };
  const edited = (/** @type {Event} */ event) => {
    if (draft === "" && event.target instanceof HTMLSelectElement) return changed();
    // If another tab has changed this draft, ours becomes a second one.
    if (draftOf(draft) !== shown) draft = `draft ${Date.now()} ${Math.random()}`;
    keep(draft, current());
    if (remembered(draft) !== current()) {
      keep(draft, null);
      unkept.set(draft, current());
    }
    changed();
  };
  fields.forEach(([, field]) => field.addEventListener("input", edited));
  menu.onchange = () => {
    const [name, own] = [menu.value, draftOf(menu.value)];
    if (own !== undefined) fill(own, name);
    else if (Object.hasOwn(KIT.examples, name))
      fill(String(new URLSearchParams(KIT.examples[name])));
  };
  part(panel, "forget").onclick = () => {
    keep(draft, null);
    unkept.delete(draft);
    draft = menu.value = "";
    changed();
  };
  part(panel, "link").onclick = (event) => {
    event.preventDefault();
    writeAddress();
    const say = (/** @type {string} */ text) => () => (part(panel, "copied").textContent = text);
    const failed = say("The address bar holds the link.");
    if (navigator.clipboard)
      navigator.clipboard.writeText(location.href).then(say("Copied."), failed);
    else failed();
  };
  addEventListener("storage", list);
  addEventListener("hashchange", () => {
    menu.value = "";
    if (location.hash.length > 1) fill(location.hash.slice(1));
  });

  // After a reload, the tab may hold edits that the address had not caught up with.
  const tab = JSON.parse(remembered("play", "sessionStorage") ?? "null");
  const [visit] = /** @type {PerformanceNavigationTiming[]} */ (
    performance.getEntriesByType("navigation")
  );
  const [hasLink, [newest]] = [location.hash.length > 1, drafts()];
  const isReturn = visit?.type !== "navigate" && tab?.address === location.hash;
  if (tab && (!hasLink || isReturn)) fill(tab.shown, tab.draft);
  else if (hasLink) fill(location.hash.slice(1));
  else if (newest) fill(draftOf(newest) ?? "", newest);
  else changed();
}

all(".playground").forEach(openPlayground);
