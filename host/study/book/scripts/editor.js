// The editors: line numbers, the mark on an error's place, and edits that the browser keeps.
"use strict";

/** @typedef {{line: number, start?: number, end?: number, field?: string}} Place */

/** @type {(within: ParentNode, name: string) => HTMLTextAreaElement} */
const part = (within, name) =>
  /** @type {HTMLTextAreaElement} */ (within.querySelector(`.${name}`));

/** Copies a field's text to the mirror that lies under it, and marks `place` there.
 * @type {(field: HTMLTextAreaElement, place?: Place) => void} */
function draw(field, place) {
  const mirror = /** @type {HTMLElement} */ (field.previousElementSibling);
  const make = (/** @type {string} */ tag, /** @type {string} */ textContent) =>
    Object.assign(document.createElement(tag), { textContent });
  mirror.replaceChildren();
  for (const line of field.value.split("\n")) mirror.append(make("span", line));
  const row = place && /** @type {HTMLElement | undefined} */ (mirror.children[place.line - 1]);
  if (!place || !row) return;
  row.className = "faulty";
  if (place.start !== undefined) {
    const before = field.value.slice(0, place.start).split("\n").at(-1) ?? "";
    const word = field.value.slice(place.start, place.end);
    const after = row.textContent?.slice(before.length + word.length) ?? "";
    row.replaceChildren(before, make("mark", word), after);
  }
  const sheet = /** @type {HTMLElement} */ (field.parentElement);
  const below = row.getBoundingClientRect().top - sheet.getBoundingClientRect().top;
  if (below < 0 || below + row.offsetHeight > sheet.clientHeight)
    sheet.scrollTop += below - sheet.clientHeight / 2;
}

/** @typedef {"localStorage" | "sessionStorage"} Store */

/** @type {(key: string, store?: Store) => string | null} */
function remembered(key, store = "localStorage") {
  try {
    return window[store].getItem(`forsp ${key}`);
  } catch {
    return null;
  }
}

/** Keeps a text, or with `null` forgets it. @type {(key: string, text: string | null, store?: Store) => void} */
function keep(key, text, store = "localStorage") {
  try {
    if (text === null) window[store].removeItem(`forsp ${key}`);
    else window[store].setItem(`forsp ${key}`, text);
  } catch {
    // The browser allows no storage. The edit still holds until the page is left.
  }
}

/** Changes a field's text as an edit would. @type {(field: HTMLTextAreaElement, text: string) => void} */
function edit(field, text) {
  field.value = text;
  field.dispatchEvent(new Event("input", { bubbles: true }));
}

/** Makes `field` keep its edits under `key`. The button `reset` takes them back, and then restores them.
 * @type {(field: HTMLTextAreaElement, key: string, reset?: HTMLElement) => void} */
function remember(field, key, reset) {
  const [original, label] = [field.value, reset?.textContent ?? ""];
  /** @type {string | null} What the last reset took away. */
  let undone = null;
  let isFollowing = false;
  field.value = remembered(key) ?? original;
  field.addEventListener("input", () => {
    if (!isFollowing) keep(key, field.value === original ? null : field.value);
    undone = null;
    if (reset) reset.textContent = label;
  });
  // Every tab shows the newest text, so that none overwrites an edit that it has not seen.
  const follow = () => {
    const text = remembered(key) ?? original;
    isFollowing = true;
    if (text !== field.value) edit(field, text);
    isFollowing = false;
  };
  addEventListener("storage", (event) => event.key === `forsp ${key}` && follow());
  addEventListener("pageshow", (event) => event.persisted && remembered(key) !== null && follow());
  reset?.addEventListener("click", () => {
    const text = field.value;
    edit(field, undone ?? original);
    if (text !== original) [undone, reset.textContent] = [text, "Undo the reset"];
  });
}
