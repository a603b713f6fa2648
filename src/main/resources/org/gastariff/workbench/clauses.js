// The list by clause: each rule with its reading, tables, scenarios and coverage.
import { openRecipes } from "./additions.js";
import { badge, byId, count, editLink, el, empty, fill, problems, reading, table } from "./dom.js";
import { removeClause } from "./removals.js";
import { faults, store } from "./store.js";

let shown = [];

const scenariosOf = (rule) => rule.scenarios.map((index) => store.list.scenarios[index]);

const isCovered = (rule) => scenariosOf(rule).some((scenario) => scenario.passed);

function tableOf(name) {
  const data = store.list.tables[name];
  return el("details", null,
    el("summary", null, `Table ${name}, ${count(data.rows.length, "row")}`), editLink(data.path, 1, "Edit the table"), table(data));
}

function ruleCard(rule) {
  const scenarios = scenariosOf(rule);
  return el("article", { class: "card" },
    el("div", { class: "head" },
      el("h3", null, rule.name), badge(isCovered(rule), isCovered(rule) ? "covered" : "not covered"), editLink(rule.path, rule.line, "Edit")),
    rule.readings.map(reading),
    el("pre", null, rule.text),
    rule.tables.map(tableOf),
    scenarios.length > 0 && el("details", null,
      el("summary", null, `Takes effect in ${count(scenarios.length, "scenario")}`),
      el("ul", null, scenarios.map((each) => el("li", null, editLink(each.path, each.line, each.name), each.passed ? "" : " (fails)")))));
}

const clausePage = (clause) => [
  el("div", { class: "head narrower" }, el("h2", null, `${clause.id} ${clause.title}`),
    el("button", { type: "button", click: () => removeClause(clause) }, "Remove the clause…")),
  clause.rules.map(ruleCard),
];

function overview(list) {
  return [
    el("h2", null, list.title),
    el("p", { class: "soft" }, `Valid from ${list.from} to ${list.to}, in ${list.currency}. Rules covered by scenarios: ${list.coverage}.`),
    el("p", null, "Choose a clause to see its rules. A reading is a choice that the rules make where the printed list is silent or unclear."),
    el("p", null, el("button", { type: "button", click: openRecipes }, "Add a clause from a recipe…")),
    list.readings.map(reading),
    Object.keys(list.tables).sort().map(tableOf),
  ];
}

export function render(query) {
  const list = store.list;
  const chosen = list?.clauses.find((clause) => clause.id === query.get("clause"));
  // Drawing again would close whatever the reader has opened.
  const wanted = [list, chosen, store.feedback, faults().length];
  if (wanted.every((part, index) => part === shown[index])) {
    return;
  }
  shown = wanted;
  fill(byId("clause-index"), list && [
    el("a", { href: "#clauses", "aria-current": !chosen && "page" }, "About this list"),
    list.clauses.map((clause) => el("a",
      { href: `#clauses?${new URLSearchParams({ clause: clause.id })}`, "aria-current": clause === chosen && "page" },
      el("b", null, clause.id), " ", clause.title, " ", !clause.rules.every(isCovered) && badge(false, "not covered"))),
  ]);
  const body = chosen ? clausePage(chosen) : list && overview(list);
  fill(byId("clause"), problems(faults()), body ?? empty(store.feedback ? "The list shows once it compiles." : "Compiling the rules…"));
}
