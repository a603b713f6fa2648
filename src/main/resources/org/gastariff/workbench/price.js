// One booking, priced by the draft: its steps, why another clause did not apply, and keeping it as a scenario.
import { bookingIn, buildForm, choice, labelled } from "./booking.js";
import { lineCard } from "./calculation.js";
import { byId, editLink, el, empty, fill, grouped, option, problems, reading } from "./dom.js";
import { ask, change, faults, recheck, store } from "./store.js";

let formFor = "";
let pricedWith = null;
let booking = null;

function whyNot() {
  const answer = el("div", { id: "why-not-answer" });
  const clause = choice("why_not", store.list.clauses.map((each) => option(each.id, `${each.id} ${each.title}`)));
  const submit = async (event) => {
    event.preventDefault();
    fill(answer, el("p", { class: "soft" }, "Asking the rules…"));
    const result = await ask("quote", { ...booking, why_not: clause.value });
    fill(answer, problems(result.faults ?? []), result.why_not?.map((text) => el("pre", null, text)));
  };
  return el("form", { id: "why-not", class: "card", submit },
    el("h3", null, "Why did a clause not apply?"), el("p", null, labelled("Clause ", clause), " ", el("button", null, "Ask")), answer);
}

function keep(lines) {
  const outcome = el("div", { id: "kept" });
  const submit = async (event) => {
    event.preventDefault();
    const result = await change("keep", { ...booking, ...Object.fromEntries(new FormData(event.target)) });
    fill(outcome, result.path ? el("p", null, "Added to the draft, in ", editLink(result.path, result.line, result.path), ".") : problems(result.faults));
    if (result.path) {
      await recheck();
      pricedWith = store.list;
    }
  };
  return el("form", { id: "keep", class: "card", submit },
    el("h3", null, "Keep as a scenario"),
    el("p", { class: "soft" }, "Type your own sum from the printed list over each amount, such as 1000 * 2.5 * 31 / 365. An amount that you leave is recorded as filled in from the rules, and proves nothing."),
    lines.map((line, index) => el("p", null,
      labelled(`${line.charge}, ${line.month} `, el("input", { name: `amount:${index}`, value: line.amount, required: "", size: 36 })))),
    el("p", null, labelled("Name ", el("input", { name: "name", required: "", size: 40 })), " ", el("button", null, "Keep")), outcome);
}

async function price() {
  pricedWith = store.list;
  const quote = await ask("quote", booking);
  fill(byId("quote"), quote.faults ? [el("h2", null, "This booking cannot be priced"), problems(quote.faults)] : [
    el("h2", null, quote.totals.map((total) => `${grouped(total.net)} ${total.currency}`).join(" and ") || "No charge"),
    el("p", { class: "soft" }, "Net of VAT, by the rules of the draft. Each step leads to its rule."),
    quote.notices.map((text) => el("p", null, el("b", null, "Notice. "), text)),
    quote.lines.map(lineCard), quote.readings.map(reading), whyNot(), keep(quote.lines),
  ]);
}

byId("booking").addEventListener("submit", (event) => {
  event.preventDefault();
  booking = bookingIn(event.target);
  price();
});

export function enter() {
  if (booking && (pricedWith !== store.list || store.checking || faults().length)) {
    price();
  }
}

export function render() {
  const wanted = store.list ? store.listId + JSON.stringify(store.list.form) : "";
  if (!store.list) {
    fill(byId("booking"));
    fill(byId("quote"), problems(faults()), empty("The form shows once the rules compile."));
    booking = null;
  } else if (wanted !== formFor) {
    buildForm(byId("booking"), store.list);
    fill(byId("quote"), empty("Describe a booking, and see each step of its price with the rule behind it."));
    booking = null;
  }
  formFor = wanted;
}
