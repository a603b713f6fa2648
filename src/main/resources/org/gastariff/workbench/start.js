// The start page's examples.
import { priceBillsWith } from "./basis.js";
import { byId, count } from "./dom.js";
import { store, update } from "./store.js";

const FIRST_VIEWS = { bills: "#verify", lists: "#new" };

let loaded = "";

const givenFiles = () => [...store.state.uploads, ...store.state.invoices, ...store.state.mappings];

async function load(job) {
  const given = givenFiles();
  if (given.length && String(given) !== loaded
    && !confirm(`The example takes the place of the ${count(given.length, "file")} that you gave the workbench. Your originals are not touched.`)) {
    return;
  }
  const { list } = await update("example", { job });
  loaded = String(givenFiles());
  byId("files").reset();
  if (job === "lists") {
    document.dispatchEvent(new CustomEvent("created", { detail: list }));
  } else {
    priceBillsWith(list);
  }
  location.hash = FIRST_VIEWS[job];
}

for (const button of document.querySelectorAll("[data-example]")) {
  button.addEventListener("click", () => load(button.dataset.example));
}
