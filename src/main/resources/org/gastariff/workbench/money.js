// The settlement of the user's own files, and what the draft does to it.
import { ofWholeDraft } from "./basis.js";
import { byId, count, el, table } from "./dom.js";
import { readingOptions } from "./files.js";
import { downloads, notices, page, say, show } from "./results.js";
import { hasOlder, settled, store } from "./store.js";

const request = (route) => ({ route, fields: { ...readingOptions(), ...ofWholeDraft() }, waiting: "Settling…", refused: "The files cannot be settled" });

/** Each currency has a scale of its own. Only the bars' lengths are floats. */
function charted(grid) {
  const [difference, currency] = ["difference", "currency"].map((name) => grid.columns.indexOf(name));
  const size = (row) => Math.abs(Number(row[difference]));
  const largest = (row) => Math.max(...grid.rows.filter((other) => other[currency] === row[currency]).map(size));
  return el("section", { class: "card" }, el("h3", null, grid.title), table(grid, (row) =>
    el("td", { class: "bars", "aria-hidden": "true" }, el("div", null,
      el("span", { class: row[difference].startsWith("-") ? "down" : "up", style: `width: ${(50 * size(row)) / largest(row)}%` })))));
}

/** A new operator's first list has nothing before it. */
const showMoney = () => (hasOlder() ? showDifference() : showReport());

const showDifference = () => show("money", request("compare"), (result) => [
  el("h2", null, result.changed ? `The draft changes ${count(result.changed, "line")}` : "The draft changes no amount"),
  el("p", { class: "soft" }, store.against
    ? `Before is ${store.against}, after is ${store.listId}, each for all days of your files. `
    : "Before is the saved rules, after is the draft. ", "A negative difference means that shippers pay less."),
  table(result.total),
  result.changed > 0 && [result.clause, result.shipper, result.charge, result.mover].map(charted),
  notices(result.notices),
]);

function showReport() {
  const asked = request("report");
  return show("money", asked, ({ html }) => page(asked.fields.rules === "draft" ? "Settlement by the draft" : "Settlement", html, "settlement",
    downloads("report", asked.fields, "settlement", { Excel: "xlsx", CSV: "csv" })));
}

export async function enter() {
  await settled();
  if (!store.state.uploads.length) {
    say("money", "Drop in bookings, flows, events or parameters as CSV or xlsx. They stay on this machine.");
  } else if (store.state.changes.length || store.against) {
    showMoney();
  } else {
    showReport();
  }
}

byId("show-money").addEventListener("click", showMoney);
byId("show-report").addEventListener("click", showReport);
