// The bookings for a flow: the optimum, and what fewer of them would cost.
import { ofBills } from "./basis.js";
import { byId, el, grouped } from "./dom.js";
import { readingOptions } from "./files.js";
import { FORMATS, downloads, page, say, show } from "./results.js";
import { store } from "./store.js";

const limitField = byId("files").elements.max_bookings;

function choose(limit) {
  limitField.value = limit || "";
  enter();
}

/** A plan has an entry for each currency. */
function choices(alternatives, chosen) {
  const limitOf = (plan) => plan.max_bookings;
  const row = (limit) => {
    const parts = alternatives.filter((each) => limitOf(each) === limit);
    const { bookings, cheapest } = parts[0];
    const each = (text) => el("td", { class: "number" }, parts.map((part) => el("div", null, text(part))));
    return el("tr", { class: limit === chosen && "chosen" },
      el("td", null, limit ? `at most ${limit}` : "any number"), el("td", { class: "number" }, grouped(String(bookings))),
      each((plan) => `${grouped(plan.cost)} ${plan.currency}`),
      each((plan) => limit > 0 && grouped(plan.extra_cost)),
      each((plan) => limit > 0 && plan.extra_percent && `${plan.extra_percent}%`),
      el("td", null, cheapest ? "the cheapest" : "the best found"),
      el("td", null, limit === chosen ? el("b", null, "shown below") : el("button",
        { type: "button", class: "small", "aria-label": limit ? `Choose at most ${limit}` : "Choose any number", click: () => choose(limit) }, "Choose")));
  };
  const limits = [...new Set(alternatives.map(limitOf))];
  return limits.length > 1 && el("div", null, el("h2", null, "Fewer bookings, and what they cost"),
    el("table", { id: "plans" }, el("thead", null, el("tr", null, el("th", null, "At each point"),
      ["New bookings", "Cost", "Extra cost", "Extra"].map((name) => el("th", { class: "number" }, name)), el("th", null, "Verdict"), el("th", null, "Plan"))),
    el("tbody", null, limits.map(row))));
}

export function enter() {
  if (!store.state.uploads.length) {
    return say("optimise", "Drop in the flows that you expect, and any bookings that you hold already.");
  }
  const fields = { ...readingOptions(), ...ofBills() };
  return show("optimise", { fields, waiting: "Planning…", refused: "No plan can be made", keep: true }, ({ html, seen, alternatives }) => [
    alternatives.every((plan) => plan.bookings === 0)
      && el("p", { class: "basis" }, "These flows need no new booking. To see a plan from scratch, remove your bookings on the left."),
    choices(alternatives, Number(fields.max_bookings)),
    page("The planned bookings", html, "plan", downloads("optimise", { ...fields, seen }, "plan", FORMATS)),
  ]);
}

byId("show-optimise").addEventListener("click", enter);
