// What the views of tools share: waiting for an answer, showing a page, and downloads.
import { byId, editHash, el, empty, fill, problems } from "./dom.js";
import { ask, change, settled, showAlert } from "./store.js";

const turns = new Map();

/** Shows a message in place of any answer that is still to come. */
export function say(view, text) {
  turns.set(view, {});
  fill(byId(`${view}-view`), empty(text));
  return turns.get(view);
}

/** `draw` turns the answer into the view's content. */
export async function show(view, { route = view, fields = {}, waiting, refused }, draw) {
  const turn = say(view, waiting);
  await settled();
  const answer = await ask(route, fields);
  if (turns.get(view) === turn) {
    fill(byId(`${view}-view`), answer.faults ? [el("h2", null, refused), problems(answer.faults)] : draw(answer));
  }
}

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
    return answer.faults ? showAlert(answer.faults[0].text) : save(answer, `${name}.${format}`);
  };
  return el("button", { type: "button", click }, label);
});

/** A whole page of the product, with ways to print and keep it. */
export function page(title, html, name, ...buttons) {
  const blob = new Blob([html], { type: "text/html" });
  const print = () => document.querySelector("section:not([hidden]) iframe").contentWindow.print();
  return [
    el("div", { class: "head" }, el("h2", null, title),
      el("button", { type: "button", click: print }, "Print"),
      el("button", { type: "button", click: () => save(blob, `${name}.html`) }, "Download the page"), buttons),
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
