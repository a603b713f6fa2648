// The views that show one page of the product: the approval pack, the price sheet and a booking plan.
import { byId, el } from "./dom.js";
import { readingOptions } from "./files.js";
import { downloads, page, say, show } from "./results.js";
import { store } from "./store.js";

const TABLES = { Excel: "xlsx", CSV: "csv" };

export const approval = {
  enter: () => show("approval", { fields: readingOptions(), waiting: "Comparing, proving and settling…", refused: "The pack cannot be made" },
    ({ html, objections }) => [
      objections.map((text) => el("p", { class: "problem" }, text)),
      page(objections.length ? "Not ready for approval" : "Ready for approval", html, `approval-${store.listId}`),
    ]),
};

export const prices = {
  enter: () => show("prices", { waiting: "Pricing every product at every point…", refused: "The price sheet cannot be made" },
    ({ html }) => page("Price sheet", html, `prices-${store.listId}`, downloads("prices", {}, `prices-${store.listId}`, TABLES))),
};

export const optimise = {
  enter() {
    const fields = readingOptions();
    return store.state.uploads.length
      ? show("optimise", { fields, waiting: "Planning…", refused: "No plan can be made" },
        ({ html }) => page("The planned bookings", html, "plan", downloads("optimise", fields, "plan", TABLES)))
      : say("optimise", "Drop in the flows that you expect, and any bookings that you hold already.");
  },
};

byId("show-approval").addEventListener("click", approval.enter);
byId("show-optimise").addEventListener("click", optimise.enter);
