// The steps of a charge line's price, each with its rule.
import { editLink, el, grouped } from "./dom.js";

const SIGNS = { factor: "×", add: "+" };

const ruleOf = (step) => editLink(`rules/${step.file}`, step.line, step.rule);

/** For those who change no rule. */
const clauseOf = (step) => (step.rule.startsWith(`${step.clause} `) ? `Clause ${step.rule}` : `Clause ${step.clause}: ${step.rule}`);

function steps(calculation, cite) {
  const sign = (step, index) => (step.operation in SIGNS ? index > 0 && SIGNS[step.operation] : step.operation.replace("-", " "));
  return [
    el("table", null, calculation.steps.map((step, index) => el("tr", null,
      el("td", null, sign(step, index)),
      el("td", { class: "number" }, step.formula),
      el("td", { class: "soft" }, step.unit),
      el("td", null, cite === ruleOf ? step.term : step.label),
      el("td", null, cite(step),
        [...step.overrides.map((rule) => `in place of ${rule}`), ...step.inputs].map((note) => el("div", { class: "soft" }, note)),
        step.workings.map((working) => el("details", null, el("summary", null, working.name), steps(working, cite))))))),
    el("p", null, `= ${calculation.value}`),
  ];
}

const citedCard = (cite) => (line, index) => el("details", { class: "card", open: index < 4 && "" },
  el("summary", null, el("b", null, `${line.charge}, ${line.month}: ${grouped(line.amount)} ${line.currency}`)),
  line.parts.map((part) => [el("p", { class: "soft" }, `${part.start} to ${part.end}`), steps(part, cite)]));

export const lineCard = citedCard(ruleOf);

export const billCard = citedCard(clauseOf);
