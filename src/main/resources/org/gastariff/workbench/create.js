// The form that starts a price list.
import { byId, el, fill, option, problems } from "./dom.js";
import { notices } from "./results.js";
import { change, listIds, store } from "./store.js";

const form = byId("new-list");
const fields = form.elements;

/** Next year's id, for a list that ends in a year. */
const successor = (id) => id.replace(/\d{4}(?!.*\d{4}).*$/, (year) => Number(year.slice(0, 4)) + 1);

function showSource() {
  for (const label of form.querySelectorAll("[data-source]")) {
    label.hidden = label.control.disabled = label.dataset.source !== fields.source.value;
  }
}

export function enter() {
  fill(fields.like, listIds().map((id) => option(id)));
  fields.like.value = store.listId;
  fields.source[0].disabled = !store.listId;
  if (!store.listId && fields.source.value === "copy") {
    fields.source.value = "empty";
  }
  fields.id.value ||= successor(store.listId);
  showSource();
}

form.addEventListener("change", (event) => {
  showSource();
  if (event.target === fields.like) {
    fields.id.value = successor(fields.like.value);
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
    form.hidden = false;
    fill(byId("created"));
  }
});
