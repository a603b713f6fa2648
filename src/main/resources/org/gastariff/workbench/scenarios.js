// The list's scenarios, and accepting the amounts that changed figures have moved.
import { badge, byId, count, editLink, el, empty, fill, problems, table } from "./dom.js";
import { remove } from "./removals.js";
import { change, failures, showAlert, store } from "./store.js";
import { ownSums } from "./sums.js";

let shown = [];

export function failureCard(scenario) {
  const [first, ...steps] = scenario.report.split("\n");
  const { path, line, name, faults } = scenario;
  return el("div", { class: "problem failure" }, editLink(path, faults[0].line, name), el("p", null, `Line ${faults[0].line}: ${first}`),
    steps.length > 0 && el("details", null, el("summary", null, "Steps"), el("pre", null, steps.join("\n"))),
    el("button", { class: "small", click: () => remove("remove-scenario", { path, line, name }, `Removed the scenario "${name}".`) }, "Remove the scenario"));
}

function acceptance({ count: amounts, groups, seen }) {
  const accept = async () => {
    const answer = await change("accept", { seen });
    showAlert(answer.faults?.[0].text ?? "");
    byId("scenarios-view").focus();
  };
  return el("div", { id: "acceptance", class: "card" },
    el("div", { class: "head" }, el("h3", null, `${count(amounts, "amount")} moved, by cause`),
      el("button", { id: "accept", class: "primary", click: accept }, "Accept the new amounts")),
    el("p", { class: "soft" }, "Accept them only if you meant every change below. Accepted amounts come from the rules, so the approval stays open until you have worked each out from the printed list."),
    groups.map((group) => el("details", null, el("summary", null, `${group.title} (${count(group.rows.length, "amount")})`), table(group))));
}

const ORIGINS = { "worked-out": "worked out", "carried-over": "carried over", accepted: "accepted", kept: "filled in by Keep", unrecorded: "of unrecorded origin" };

const originsOf = ({ origins }) => [...new Set(origins)]
  .map((origin) => `${origins.filter((each) => each === origin).length} ${ORIGINS[origin]}`).join(", ");

const row = (scenario) => el("tr", null,
  el("td", null, editLink(scenario.path, scenario.line, scenario.name)),
  el("td", null, badge(scenario.passed, scenario.passed ? "passes" : "fails")),
  el("td", { class: "soft" }, originsOf(scenario)));

export function render() {
  const { feedback, checking } = store;
  if (shown[0] === feedback && shown[1] === checking) {
    return;
  }
  shown = [feedback, checking];
  if (checking || !feedback?.scenarios) {
    fill(byId("scenarios-view"), checking ? empty("Running the scenarios…") : [problems(feedback.faults), empty("The scenarios run once the rules compile.")]);
    return;
  }
  fill(byId("scenarios-view"),
    el("div", { class: "head" }, el("h2", null, "Scenarios"), el("a", { href: "#price", class: "button" }, "New scenario from a booking")),
    el("p", { id: "verdict" }, feedback.verdict),
    problems(feedback.faults),
    feedback.acceptance.count > 0 ? acceptance(feedback.acceptance) : [failures().map(failureCard), ownSums(feedback.scenarios)],
    el("table", null,
      el("thead", null, el("tr", null, ["scenario", "result", "amounts"].map((name) => el("th", null, name)))),
      el("tbody", null, feedback.scenarios.map(row))));
}
