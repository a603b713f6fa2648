// The user's own files, and how to read them. Several views share this form.
import { byId, el, fill, option } from "./dom.js";
import { outdate } from "./results.js";
import { store, update } from "./store.js";

const MOST_BYTES = 64 * 2 ** 20;
const ROLES = [["upload", "uploads", "input"], ["upload-invoice", "invoices", "invoice"], ["upload-mapping", "mappings", "mapping"]];

const form = byId("files");

let shown = "";
let shownView = "";
let settingsAsked = "";

export const offerLists = (ids) => fill(form.elements.assume, option("", "the list of that day"), ids.map((id) => option(id)));

const settings = () => Object.fromEntries(new FormData(form));

/** For a request. From now on, other settings make its result out of date. */
export function readingOptions() {
  settingsAsked = JSON.stringify(settings());
  return settings();
}

const runAgain = () => form.querySelector("[data-view]:not([hidden]) .primary").click();

const announce = () => document.dispatchEvent(new Event("uploaded"));

export async function upload(files, role) {
  for (const file of files) {
    if (file.size > MOST_BYTES) {
      throw new Error(`${file.name} is larger than the limit of 64 MiB. The command line has no such limit.`);
    }
    await update("upload", { path: file.name, role }, file);
  }
  announce();
}

for (const [input, , role] of ROLES) {
  byId(input).addEventListener("change", (event) => {
    const files = [...event.target.files];
    event.target.value = "";
    upload(files, role);
  });
}
addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
addEventListener("drop", (event) => {
  if (event.dataTransfer.files.length && !event.target.closest("#new-list")) {
    event.preventDefault();
    if (form.hidden) {
      location.hash = document.querySelector("[data-job='lists']").hidden ? "#settle" : "#money";
    }
    const target = event.target.closest("label")?.control?.id;
    upload([...event.dataTransfer.files], ROLES.find(([input]) => input === target)?.[2] ?? "input");
  }
});
form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("input", () => outdate(shownView, JSON.stringify(settings()) !== settingsAsked, runAgain));
form.addEventListener("keydown", (event) => event.key === "Enter" && event.target.matches("input[name]") && runAgain());
byId("remove-uploads").addEventListener("click", () => update("remove-uploads").then(announce).then(() => byId("upload").focus()));

export function render(view) {
  shownView = view;
  const parts = [...form.querySelectorAll("[data-view]")];
  parts.forEach((part) => { part.hidden = part.dataset.view !== view; });
  form.hidden = parts.every((part) => part.hidden);
  // Drawing again would take the keyboard's focus from a button.
  const wanted = JSON.stringify(ROLES.map(([, names]) => store.state[names]));
  if (wanted === shown) {
    return;
  }
  shown = wanted;
  for (const [input, names, role] of ROLES) {
    const remove = (path) => update("remove-upload", { path, role }).then(announce).then(() => byId(input).focus());
    fill(byId(names), store.state[names].map((path) => el("div", { class: "head" }, el("span", null, path),
      el("button", { type: "button", "aria-label": `Remove ${path}`, click: () => remove(path) }, "Remove"))));
  }
  byId("remove-uploads").hidden = ROLES.every(([, names]) => !store.state[names].length);
  byId("show-settle").disabled = byId("show-money").disabled = byId("show-report").disabled = byId("show-optimise").disabled = !store.state.uploads.length;
  byId("show-verify").disabled = !store.state.uploads.length || !store.state.invoices.length;
}
