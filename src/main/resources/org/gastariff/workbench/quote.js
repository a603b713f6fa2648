// What one booking would cost.
import { ofBills } from "./basis.js";
import { bookingIn, buildForm } from "./booking.js";
import { billCard } from "./calculation.js";
import { byId, el, fill, grouped, option, problems, reading } from "./dom.js";
import { FORMATS, downloads, notices, outdate, say, show } from "./results.js";
import { ask } from "./store.js";

const form = byId("quote-form");
const list = byId("quote-list");

let formFor = "";
let priced = "";

const asked = () => ({ ...bookingIn(form), ...ofBills(), list: list.value });

function price() {
  const fields = asked();
  priced = JSON.stringify(fields);
  return show("quoted", { route: "offer", fields, waiting: "Pricing…", refused: "This booking cannot be priced" }, (quote) => [
    el("div", { class: "head" }, el("h2", null, quote.totals.map((total) => `${grouped(total.net)} ${total.currency}`).join(" and ") || "No charge"),
      downloads("offer", { ...fields, seen: quote.seen }, "quote", { "Download the page": "html", ...FORMATS })),
    el("p", { class: "soft" }, "The booking's own charges, net of VAT. Charges on flows and on whole invoices come on top."),
    notices(quote.notices), quote.lines.map(billCard), quote.readings.map(reading),
  ]);
}

export async function enter() {
  const wanted = list.value;
  const offer = await ask("offer-form", { ...ofBills(), list: wanted });
  if (list.value !== wanted) {
    return;
  }
  if (offer.lists) {
    fill(list, offer.lists.map((id) => option(id)));
    list.value = offer.list;
  }
  if (offer.faults) {
    fill(byId("quote-fields"));
    say("quoted", "");
    fill(byId("quoted-view"), el("h2", null, "The list cannot be read"), problems(offer.faults));
  } else if (JSON.stringify(offer) !== formFor) {
    buildForm(byId("quote-fields"), offer);
    priced = "";
    say("quoted", "Describe a booking, and see what it costs and how that is worked out.");
  } else if (priced) {
    price();
  }
  formFor = JSON.stringify(offer);
}

list.addEventListener("change", enter);
form.addEventListener("input", () => outdate("quoted", JSON.stringify(asked()) !== priced, price));
form.addEventListener("submit", (event) => {
  event.preventDefault();
  price();
});
