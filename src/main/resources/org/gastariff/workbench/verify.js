// An operator's invoice, compared with the price list.
import { ofBills } from "./basis.js";
import { byId, count, el, grouped, option } from "./dom.js";
import { readingOptions, upload } from "./files.js";
import { findings } from "./findings.js";
import { FORMATS, downloads, notices, save, say, show } from "./results.js";
import { store } from "./store.js";

/** The mapping that was confirmed on this page, to be kept for next month. */
let confirmed = null;

export const isGiven = () => store.state.uploads.length > 0 && store.state.invoices.length > 0;

export const checkFields = () => ({ ...readingOptions(), ...ofBills() });

/** Quoted, and with an apostrophe before what a spreadsheet would run. */
const csvCell = (text) => `"${text.replace(/^(?='*[=+\-@])/, "'").replaceAll('"', '""')}"`;

function proposal(guesses) {
  const choices = guesses.map(({ name, charge, charges }) =>
    Object.assign(el("select", { "aria-label": `Our charge for ${name}` }, charges.map((each) => option(each))), { value: charge }));
  const submit = (event) => {
    event.preventDefault();
    const rows = guesses.map(({ name, operator }, index) => [name, choices[index].value, operator].map(csvCell).join(","));
    confirmed = new File([["invoice_charge,charge,operator", ...rows, ""].join("\n")], "mapping.csv", { type: "text/csv" });
    byId("verify-view").focus();
    upload([confirmed], "mapping");
  };
  return el("form", { id: "proposal", class: "card", "aria-label": "Proposed mapping", submit },
    el("h3", null, "Confirm what the operator's names mean"),
    el("p", null, "They were guessed from the amounts and the words. Until you confirm them, the letter is stamped as a draft."),
    el("table", null, el("thead", null, el("tr", null, el("th", null, "On the invoice"), el("th", null, "In the price list"))),
      el("tbody", null, guesses.map(({ name }, index) => el("tr", null, el("td", null, name), el("td", null, choices[index]))))),
    el("button", { class: "primary" }, "Confirm this mapping"));
}

const keepMapping = () => store.state.mappings.includes(confirmed?.name) && el("p", { class: "soft" },
  "The operator's names are confirmed. ",
  el("button", { type: "button", class: "small", click: () => save(confirmed, confirmed.name) }, "Download the mapping"), " for the months to come.");

function total([billed, expected, difference, currency, verdict]) {
  const figure = (label, amount, kind = false) => el("div", { class: kind }, el("dt", null, label), el("dd", null, `${grouped(amount)} ${currency}`));
  return el("dl", { class: "totals" }, figure("Billed", billed), figure("Expected", expected),
    verdict === "even" ? figure("Difference", difference) : figure(verdict, difference.replace("-", ""), "off"));
}

export function enter() {
  if (!isGiven()) {
    return say("verify", "Give your bookings and flows, and the invoice as a table, XRechnung or ZUGFeRD.");
  }
  const settings = checkFields();
  return show("verify", { fields: settings, waiting: "Checking…", refused: "The invoice cannot be checked" }, (result) => {
    const fields = { ...settings, seen: result.seen };
    return [
      el("div", { class: "head" }, el("h2", null, result.verdict),
        el("a", { href: "#letter", class: result.guesses.length ? "button" : "button primary" }, "Write the letter")),
      el("div", { class: "head" }, el("div", null, result.totals.rows.map(total)), downloads("verify", fields, "invoice-check", FORMATS)),
      result.arithmetic.map((text) => el("p", { class: "problem" }, text)),
      result.guesses.length > 0 ? proposal(result.guesses) : keepMapping(),
      findings(result.lines, fields),
      result.left_out > 0 && el("p", null, `The table lacks the last ${count(result.left_out, "line")}, which the downloads hold.`),
      notices(result.notices),
    ];
  });
}

byId("show-verify").addEventListener("click", enter);
