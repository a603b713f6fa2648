// The bookings for a flow: the optimum, and what fewer of them would cost.
import { ofBills } from "./basis.js";
import { byId, el } from "./dom.js";
import { readingOptions } from "./files.js";
import { FORMATS, downloads, page, say, show } from "./results.js";
import { store } from "./store.js";

export function enter() {
  if (!store.state.uploads.length) {
    return say("optimise", "Drop in the flows that you expect, and any bookings that you hold already.");
  }
  const fields = { ...readingOptions(), ...ofBills() };
  return show("optimise", { fields, waiting: "Planning…", refused: "No plan can be made" }, ({ html, seen }) => [
    el("div"),
    page("The planned bookings", html, "plan", downloads("optimise", { ...fields, seen }, "plan", FORMATS)),
  ]);
}

byId("show-optimise").addEventListener("click", enter);
