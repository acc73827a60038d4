// Shows one moment of a recorded run. The program's text reaches the page only as `textContent`.
"use strict";

const byId = (id) => document.getElementById(id);
const { sources, texts, moments: recorded } = JSON.parse(byId("data").textContent);

// A moment is the one just before a step. The last has no step, and so no place and no depth.
// A step's call lasts while the machine has `within` frames; `fewest` is its low since the last step.
const moments = recorded.map(([[stack, deeper, bindings, older], place, depth, within, fewest, printed]) => (
  { stack, deeper, bindings, older, place, depth, within, fewest, printed }
));
const end = moments.length - 1;
let now = 0;

function element(tag, className, text = "") {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}

// One <pre> for each source, with one child for each token.
const listings = sources.map(({ tokens }) => {
  const listing = element("pre", "");
  for (const [className, text] of tokens) listing.append(element("span", className, text));
  return listing;
});

function showSource(place) {
  const pane = byId("source");
  for (const token of pane.querySelectorAll(".current")) token.classList.remove("current");
  if (!place) return;
  const [source, first, last] = place;
  const listing = listings[source];
  if (pane.firstChild !== listing) pane.replaceChildren(listing);
  byId("file").textContent = sources[source].name;
  if (now < end) {
    for (let token = first; token <= last; token++) listing.children[token].classList.add("current");
  }
  const top = listing.children[first].offsetTop - pane.scrollTop;
  if (top < 0 || top > pane.clientHeight - 48) pane.scrollTop += top - pane.clientHeight / 3;
}

function showList(id, items, note) {
  byId(id).replaceChildren(...items, ...(note ? [element("li", "note", note)] : []));
}

function showStack({ stack, deeper }) {
  const items = stack.map((value) => element("li", "", texts[value]));
  showList("stack", items, deeper ? `and ${deeper} more` : !items.length && "empty");
}

function showBindings({ bindings, older }) {
  const items = bindings.map(([name, value], position) => {
    const isShadowed = bindings.findIndex(([newer]) => newer === name) < position;
    const item = element("li", isShadowed ? "shadowed" : "");
    item.append(element("span", "pop", texts[name]), element("span", "", texts[value]));
    return item;
  });
  showList("bindings", items, older ? "and older ones" : !items.length && "only the built-in words");
}

function showOutput() {
  const pane = byId("output");
  pane.textContent = moments.slice(0, now + 1).map(({ printed }) => printed).join("");
  pane.scrollTop = pane.scrollHeight;
}

function go(target) {
  now = Math.max(0, Math.min(end, target));
  const moment = moments[now];
  byId("ending").hidden = now < end;
  showSource(moment.place ?? moments[now - 1]?.place);
  showStack(moment);
  showBindings(moment);
  showOutput();
  byId("slider").value = now;
  byId("position").textContent =
    now < end ? `step ${now + 1} of ${end} · depth ${moment.depth}` : `after ${end} steps`;
  for (const id of ["first", "back"]) byId(id).ariaDisabled = now === 0;
  for (const id of ["forward", "over", "last"]) byId(id).ariaDisabled = now === end;
}

// The next moment that is not inside a call made by the present step, be it a tail call.
function afterCall() {
  let next = now + 1;
  while (next < end && moments[next].fewest >= moments[now].within) next++;
  return next;
}

// Each button, its key, and the moment that they lead to.
const moves = [
  ["first", "Home", () => 0],
  ["back", "ArrowLeft", () => now - 1],
  ["forward", "ArrowRight", () => now + 1],
  ["over", "n", afterCall],
  ["last", "End", () => end],
];

for (const [id, key, target] of moves) {
  byId(id).addEventListener("click", () => go(target()));
  document.addEventListener("keydown", (event) => {
    if (event.key !== key || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    go(target());
  });
}

byId("slider").max = end;
byId("slider").addEventListener("input", (event) => go(Number(event.target.value)));
go(0);
