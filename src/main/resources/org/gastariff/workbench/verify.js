// An operator's invoice, compared with the price list.
import { byId, el, table } from "./dom.js";
import { readingOptions, upload } from "./files.js";
import { downloads, notices, save, say, show } from "./results.js";
import { store } from "./store.js";

const COLUMNS = ["status", "month", "charge", "reference", "point", "billed", "expected", "currency", "cause"];

function cellsOf(line) {
  return COLUMNS.map((name) => (name === "status" && line.group ? `${line.status} as a group` : line[name]));
}

function proposal(text) {
  const file = new File([text], "mapping.csv", { type: "text/csv" });
  return el("div", { class: "card" },
    el("h3", null, "The operator's names were guessed"), el("pre", null, text),
    el("button", { type: "button", click: () => upload([file], "mapping") }, "Confirm this mapping"), " ",
    el("button", { type: "button", click: () => save(file, file.name) }, "Download it to correct it"));
}

export function enter() {
  if (!store.state.uploads.length || !store.state.invoices.length) {
    return say("verify", "Give your bookings and flows, and the invoice as a table, XRechnung or ZUGFeRD.");
  }
  const fields = readingOptions();
  return show("verify", { fields, waiting: "Checking…", refused: "The invoice cannot be checked" }, (result) => [
    el("div", { class: "head" }, el("h2", null, result.agrees ? "The invoice agrees with the list" : "The invoice differs from the list"),
      downloads("verify", fields, "invoice-check", { "Download the letter": "html", Excel: "xlsx", CSV: "csv" })),
    el("pre", null, result.overview),
    result.mapping && proposal(result.mapping),
    result.lines.length > 0 && table({ columns: COLUMNS, rows: result.lines.map(cellsOf) }),
    result.left_out > 0 && el("p", null, `The downloads hold ${result.left_out} more.`),
    notices(result.notices),
  ]);
}

byId("show-verify").addEventListener("click", enter);
