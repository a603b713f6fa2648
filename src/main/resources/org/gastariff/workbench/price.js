// One booking, priced by the draft: its steps, why another clause did not apply, and keeping it as a scenario.
import { byId, editLink, el, empty, fill, grouped, option, problems, reading } from "./dom.js";
import { ask, change, faults, recheck, store } from "./store.js";

const SIGNS = { factor: "×", add: "+" };

let formFor = "";
let pricedWith = null;
let booking = null;

const labelled = (text, control) => el("label", null, text, control);

const choice = (name, options) => el("select", { name }, options);

function buildForm({ form, from }) {
  const operator = choice("operator", form.operators.map((each) => option(each.id, each.name)));
  const point = choice("point");
  const direction = choice("direction");
  const onSale = () => form.points.filter((each) => each.operator === operator.value);
  const offerDirections = () => fill(direction, onSale().filter((each) => each.id === point.value).map((each) => option(each.direction)));
  const offerPoints = () => {
    const points = [...new Map(onSale().map((each) => [each.id, each])).values()].sort((a, b) => a.label.localeCompare(b.label));
    fill(point, points.map((each) => option(each.id, each.label)));
    offerDirections();
  };
  operator.addEventListener("change", offerPoints);
  point.addEventListener("change", offerDirections);
  offerPoints();
  fill(byId("booking"),
    form.operators.length > 1 && labelled("Operator", operator),
    labelled("Point", point),
    labelled("Direction", direction),
    labelled("Capacity type", choice("capacity_type", form.types.map((type) => option(type)))),
    labelled(`Capacity in ${form.unit}`, el("input", { name: "capacity", value: "100000", inputmode: "decimal", required: "" })),
    labelled("First gas day, or a time such as 2018-03-01 14:00", el("input", { name: "start", value: from, required: "" })),
    labelled("Last gas day, or the time it stops", el("input", { name: "end", value: from, required: "" })),
    form.products.length > 0 && labelled("Product", choice("product", [option("", "the longest that fits"), form.products.map((each) => option(each))])),
    Object.entries(form.options).map(([value, title]) => el("label", { class: "tick", title }, el("input", { type: "checkbox", name: "options", value }), ` ${value}`)),
    el("details", null, el("summary", null, "Auction"),
      labelled("Premium", el("input", { name: "premium", inputmode: "decimal" })),
      labelled("Day of booking", el("input", { name: "booked_on" }))),
    form.parameters.length > 0 && el("details", null, el("summary", null, "Parameters"), form.parameters.map(({ name, about, choices }) =>
      el("label", { title: about }, name, choices.length
        ? choice(`set:${name}`, [option("", "default"), choices.map((each) => option(each))])
        : el("input", { name: `set:${name}`, inputmode: "decimal" })))),
    el("button", { class: "primary" }, "Price it"));
}

function steps(calculation) {
  const sign = (step, index) => (step.operation in SIGNS ? index > 0 && SIGNS[step.operation] : step.operation.replace("-", " "));
  return [
    el("table", null, calculation.steps.map((step, index) => el("tr", null,
      el("td", null, sign(step, index)),
      el("td", { class: "number" }, step.formula),
      el("td", { class: "soft" }, step.unit),
      el("td", null, step.term),
      el("td", null, editLink(`rules/${step.file}`, step.line, step.rule),
        [...step.overrides.map((rule) => `in place of ${rule}`), ...step.inputs].map((note) => el("div", { class: "soft" }, note)),
        step.workings.map((working) => el("details", null, el("summary", null, working.name), steps(working))))))),
    el("p", null, `= ${calculation.value}`),
  ];
}

const lineCard = (line, index) => el("details", { class: "card", open: index < 4 && "" },
  el("summary", null, el("b", null, `${line.charge}, ${line.month}: ${grouped(line.amount)} ${line.currency}`)),
  line.parts.map((part) => [el("p", { class: "soft" }, `${part.start} to ${part.end}`), steps(part)]));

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
    el("p", { class: "soft" }, "Work each amount out from the printed list first. A scenario that only repeats the rules proves nothing."),
    lines.map((line, index) => el("p", null,
      labelled(`${line.charge}, ${line.month} `, el("input", { name: `amount:${index}`, value: line.amount, required: "", size: 14 })))),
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
  const fields = new FormData(event.target);
  booking = { ...Object.fromEntries(fields), options: fields.getAll("options").join(" ") };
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
    buildForm(store.list);
    fill(byId("quote"), empty("Describe a booking, and see each step of its price with the rule behind it."));
    booking = null;
  }
  formFor = wanted;
}
