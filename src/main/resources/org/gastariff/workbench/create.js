// The form that starts a price list.
import { byId, el, fill, option, problems } from "./dom.js";
import { notices } from "./results.js";
import { change, listIds, store } from "./store.js";

const form = byId("new-list");
const fields = form.elements;

/** Next year's id, for a list that ends in a year. */
const successor = (id) => id.replace(/\d{4}(?!.*\d{4}).*$/, (year) => Number(year.slice(0, 4)) + 1);

let suggested = "";
let openedOn = "";

/** An id that the user has typed stays. */
function suggestId() {
  if (["", suggested].includes(fields.id.value)) {
    suggested = fields.source.value === "copy" ? successor(fields.like.value) : "";
    fields.id.value = suggested;
  }
}

function showSource() {
  for (const label of form.querySelectorAll("[data-source]")) {
    label.hidden = label.control.disabled = label.dataset.source !== fields.source.value;
  }
}

export function enter() {
  const chosen = openedOn === store.listId && listIds().includes(fields.like.value) ? fields.like.value : store.listId;
  openedOn = store.listId;
  fill(fields.like, listIds().map((id) => option(id)));
  fields.like.value = chosen;
  fields.source[0].disabled = !store.listId;
  if (!store.listId && fields.source.value === "copy") {
    fields.source.value = "empty";
  }
  suggestId();
  showSource();
}

fields.id.addEventListener("input", () => { suggested = ""; });

form.addEventListener("change", (event) => {
  showSource();
  if (["like", "source"].includes(event.target.name)) {
    suggestId();
  }
});

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  const { file, ...given } = Object.fromEntries(new FormData(form));
  fill(byId("created"), el("p", { class: "soft" }, "Making the list…"));
  const made = await change("new-list", file ? { ...given, export: file.name } : given, file);
  if (made.faults) {
    fill(byId("created"), problems(made.faults));
    return;
  }
  document.dispatchEvent(new CustomEvent("created", { detail: made.list }));
  form.hidden = true;
  fill(byId("created"),
    el("p", null, el("b", null, made.list), " is in the draft. Nothing is saved yet."),
    notices(made.notices),
    el("p", null, el("a", { href: "#figures", class: "button primary" }, "Enter its figures")));
  byId("created").querySelector("a").focus();
});

addEventListener("hashchange", () => {
  if (form.hidden) {
    form.reset();
    openedOn = "";
    form.hidden = false;
    fill(byId("created"));
  }
});
