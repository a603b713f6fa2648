// What the views of tools share: waiting for an answer, showing a page, and downloads.
import { byId, editHash, el, empty, fill, problems } from "./dom.js";
import { ask, change, inTurn, settled, showAlert, store } from "./store.js";

export const FORMATS = { Excel: "xlsx", CSV: "csv", JSON: "json", Text: "text" };

const turns = new Map();

/** Whether the result that was last drawn rests on the draft. */
let drawnOnDraft = false;

/** Shows a message in place of any answer that is still to come. */
export function say(view, ...text) {
  turns.set(view, {});
  fill(byId(`${view}-view`), empty(text));
}

/** `draw` turns the answer into the view's content, below any `note`. With `keep`, the old content stays meanwhile, but cannot be used. */
export async function show(view, { route = view, fields = {}, waiting, refused, note, keep }, draw) {
  const section = byId(`${view}-view`);
  if (section.contains(document.activeElement)) {
    section.focus();
  }
  if (keep && section.querySelector("h2")) {
    [...section.children].forEach((child) => { child.inert = true; });
    section.querySelector(".outdated")?.remove();
    section.append(el("p", { class: "basis waiting" }, waiting));
  } else {
    say(view, waiting);
  }
  const turn = {};
  turns.set(view, turn);
  await ("against" in fields ? inTurn(() => {}) : settled());
  const about = { view, fields, list: store.listId, stamp: store.state.stamp };
  const answer = await ask(route, fields);
  document.dispatchEvent(new CustomEvent("answered", { detail: { ...about, answer } }));
  if (turns.get(view) === turn) {
    drawnOnDraft = fields.rules === "draft";
    fill(section, note, answer.faults ? [el("h2", null, refused), problems(answer.faults)] : draw(answer));
    byId("announced").textContent = section.querySelector("h2")?.textContent ?? "";
    turn.isResult = !answer.faults;
    outdate(view, turn.isOutdated, turn.again);
  }
}

/** Locks a result whose settings have changed. A refusal stays readable, as it says what to change. */
export function outdate(view, isOutdated, again) {
  const section = byId(`${view}-view`);
  if (Object.assign(turns.get(view) ?? {}, { isOutdated, again }).isResult) {
    section.querySelector(".outdated")?.remove();
    [...section.children].forEach((child) => { child.inert = Boolean(isOutdated); });
    if (isOutdated) {
      section.prepend(el("p", { class: "basis outdated", role: "status" }, "This is out of date: you have changed a setting.",
        el("button", { type: "button", click: again }, "Work it out again")));
    }
  }
}

/** A CSV file has no place for a stamp but its name. */
const stamped = (name, onDraft) => (onDraft ? `DRAFT-${name}` : name);

export function save(blob, name) {
  const href = URL.createObjectURL(blob);
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A button for each format, by its label. */
export const downloads = (route, fields, name, formats) => Object.entries(formats).map(([label, format]) => {
  const click = async ({ target }) => {
    target.textContent = "Writing…";
    const answer = await ask(route, { ...fields, format });
    target.textContent = label;
    return answer.faults ? showAlert(answer.faults[0].text) : save(answer, `${stamped(name, fields.rules === "draft")}.${format === "text" ? "txt" : format}`);
  };
  return el("button", { type: "button", click }, label);
});

/** A whole page of the product, with ways to print and keep it. */
export function page(title, html, name, ...buttons) {
  const blob = new Blob([html], { type: "text/html" });
  const file = `${stamped(name, drawnOnDraft)}.html`;
  const print = () => document.querySelector("section:not([hidden]) iframe").contentWindow.print();
  return [
    el("div", { class: "head" }, el("h2", null, title),
      el("button", { type: "button", click: print }, "Print"),
      el("button", { type: "button", click: () => save(blob, file) }, "Download the page"), buttons),
    el("iframe", { title, sandbox: "allow-same-origin allow-modals", srcdoc: html }),
  ];
}

export const notices = (texts) => texts.map((text) => el("p", { class: "reading" }, el("b", null, "Notice. "), text));

/** Makes a scenario of an input that a tool has found, and opens it. */
export const keepButton = (name, input) => el("button", {
  type: "button",
  class: "small",
  click: async () => {
    const kept = await change("keep-example", { name, input });
    if (kept.faults) {
      showAlert(kept.faults[0].text);
    } else {
      location.hash = editHash(kept.path, kept.line);
    }
  },
}, "Keep as a scenario");
