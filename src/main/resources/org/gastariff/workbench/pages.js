// The views that show one paper of a price list: the approval pack and the price sheet.
import { showPaper } from "./basis.js";
import { byId, el } from "./dom.js";
import { readingOptions } from "./files.js";
import { downloads, page } from "./results.js";
import { store } from "./store.js";

export const approval = {
  enter: () => showPaper("approval",
    { compares: true, settings: readingOptions, waiting: "Comparing, proving and settling…", refused: "The pack cannot be made" },
    ({ html, objections }) => [
      objections.map((text) => el("p", { class: "problem" }, text)),
      page(objections.length ? "Not ready for approval" : "Ready for approval", html, `approval-${store.listId}`),
    ]),
};

export const prices = {
  enter: () => showPaper("prices", { waiting: "Pricing every product at every point…", refused: "The price sheet cannot be made" },
    ({ html, seen }, fields) => page("Price sheet", html, `prices-${store.listId}`,
      downloads("prices", { ...fields, seen }, `prices-${store.listId}`, { Excel: "xlsx", CSV: "csv" }))),
};

byId("show-approval").addEventListener("click", approval.enter);
