// Checking a list against its printed source, which only a person can do.
import { byId, editLink, el, fill, reading } from "./dom.js";
import { sheetOf } from "./sheets.js";
import { currentProgress, isProofread, record } from "./steps.js";
import { change, showAlert, store } from "./store.js";

let shown = null;

function verdict(progress) {
  if (isProofread(progress)) {
    return "This version of the list is marked as checked.";
  }
  return store.list.unchecked ? "This list is marked as unchecked, and every run that uses it says so." : "This version of the list has not been checked.";
}

function draw(progress) {
  const { readings, clauses, unchecked_readings: unchecked } = store.list;
  fill(byId("proofread-grids"), Object.entries(progress.grids).map(([table, { figures, changed }]) => el("tr", null,
    el("td", null, el("a", { href: `#figures?${new URLSearchParams({ table })}` }, sheetOf(table).title(table))),
    el("td", { class: "number" }, figures),
    el("td", { class: "number" }, progress.has_older ? changed || "none" : "all new"))));
  fill(byId("unchecked-readings"), unchecked.length > 0 && el("fieldset", null,
    el("legend", null, "These rest on figures that nobody has checked. Tick those that you have."),
    unchecked.map(({ id, text }) => el("p", null, el("label", null, el("input", { type: "checkbox", value: id }), ` ${text}`)))));
  fill(byId("proofread-readings"),
    el("p", { class: "soft" }, "They are the choices made where the printed list is silent. A copy has those of the old year. ",
      editLink(`rules/${store.listId}/list.yaml`, 1, "Change them in list.yaml"), "."),
    [...new Set([...readings, ...clauses.flatMap(({ rules }) => rules.flatMap((rule) => rule.readings))])].map(reading));
}

export function render() {
  const progress = store.feedback?.clauses && currentProgress();
  byId("proofreading").hidden = !progress;
  byId("proofread-state").textContent = progress ? verdict(progress) : "The list can be proofread once it compiles.";
  if (progress) {
    byId("mark-checked").hidden = isProofread(progress) && !store.list.unchecked_readings.length;
    if (shown !== progress) {
      shown = progress;
      draw(progress);
    }
  }
}

byId("mark-checked").addEventListener("click", async () => {
  const readings = [...byId("unchecked-readings").querySelectorAll(":checked")].map((box) => box.value).join("\n");
  byId("proofread-view").focus();
  const { faults, version } = await change("mark-checked", { readings });
  if (faults) {
    showAlert(faults[0].text);
  } else {
    record("proofread", version);
  }
});
