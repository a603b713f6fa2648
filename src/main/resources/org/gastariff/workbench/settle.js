// What the user's files cost, line by line.
import { ofBills } from "./basis.js";
import { byId } from "./dom.js";
import { readingOptions } from "./files.js";
import { FORMATS, downloads, page, say, show } from "./results.js";
import { store } from "./store.js";

export function enter() {
  if (!store.state.uploads.length) {
    return say("settle", "Drop in your bookings, and any flows, events or parameters, as CSV or xlsx. You get every charge with its calculation.");
  }
  const fields = { ...readingOptions(), ...ofBills() };
  return show("settle", { route: "report", fields, waiting: "Settling…", refused: "The files cannot be settled" }, ({ html, seen }) =>
    page("Settlement", html, "settlement", downloads("report", { ...fields, seen }, "settlement", FORMATS)));
}

byId("show-settle").addEventListener("click", enter);
