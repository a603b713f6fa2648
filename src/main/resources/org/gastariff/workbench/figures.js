// The grids of a list's figures and tables, with their tools.
import { byId, count, el, empty, fill, problems } from "./dom.js";
import { Grid } from "./grid.js";
import { save } from "./results.js";
import { sheetOf, sheetsAmong } from "./sheets.js";
import { ask, faults, filesIn, inTurn, settled, store } from "./store.js";

const MOST_FAULTS = 3;

/** By list and name. A grid is kept, so that nothing typed in it is lost when another is opened. */
const grids = new Map();

let grid = null;

const raising = byId("raise");

function gridOf(name) {
  const key = `${store.listId}/${name}`;
  if (!grids.has(key)) {
    const made = new Grid(sheetOf(name), name);
    made.addEventListener("changed", () => made === grid && showState());
    grids.set(key, made);
  }
  return grids.get(key);
}

const selectedRows = () => grid.selection.block.filter(([cell]) => cell.row.stored || cell.row.cells.some((each) => each.refusal));

/** Buttons stay in reach while they have nothing to do, as disabling one would take the keyboard's focus from it. */
function showState() {
  for (const route of ["undo", "redo"]) {
    byId(route).ariaDisabled = !store.state.history[route].includes(grid.fields.history);
  }
  byId("remove-rows").ariaDisabled = !selectedRows().length;
  byId("selected").textContent = count(grid.selection.block.flat().length, "selected cell");
  const reasons = [...new Set(grid.refused.map((cell) => cell.refusal))];
  setText("grid-said", grid.said);
  setText("refusals", `${count(grid.refused.length, "cell")} not taken. ${reasons.slice(0, MOST_FAULTS).join(" ")}`);
  byId("refused").hidden = !reasons.length;
  fill(byId("dropped"), grid.view?.dropped.length > 0 && [el("h3", null, "Rows that only the old list has"), el("ul", null, grid.view.dropped.map((text) => el("li", null, text)))]);
}

/** A screen reader would say the same text again. */
function setText(id, text) {
  if (byId(id).textContent !== text) {
    byId(id).textContent = text;
  }
}

export async function enter(query) {
  const opened = gridOf(query.get("table") ?? "");
  if (opened !== grid) {
    grid?.commit();
    grid = opened;
    grid.said = "";
    byId("grid-tools").hidden = byId("add-column").hidden = true;
    byId("grid-title").textContent = grid.sheet.title(grid.name);
    fill(byId("cells"), empty("Reading the figures…"));
    showState();
  }
  await settled();
  const answer = await inTurn(() => opened.reload());
  if (opened !== grid) {
    return;
  }
  const isEmpty = !answer.faults && !grid.rows.length;
  byId("grid-tools").hidden = Boolean(answer.faults) || isEmpty;
  byId("add-column").hidden = byId("remove-rows").hidden = Boolean(answer.faults) || !grid.sheet.grows;
  if (answer.faults || isEmpty) {
    fill(byId("cells"), isEmpty ? el("p", null, "There is no figure here. The others are listed on the left.") : [el("h3", null, "Mend this first"), problems(answer.faults)]);
  } else if (!grid.table.isConnected) {
    grid.filter(byId("sought").value = "");
    fill(byId("cells"), grid.table);
  }
}

export function render(query) {
  fill(byId("figure-index"), sheetsAmong(filesIn("rules")).map((table) => {
    const { figures, changed } = store.progress?.grids?.[table] ?? {};
    return el("a", { href: `#figures${table && `?${new URLSearchParams({ table })}`}`, "aria-current": table === (query.get("table") ?? "") && "page" },
      sheetOf(table).title(table),
      el("small", null, figures === undefined ? "\u00a0" : count(figures, "figure"), changed > 0 && store.progress.has_older && `, ${count(changed, "change")}`));
  }));
  byId("grid-old").textContent = store.progress?.has_older === false ? "There is no older list to compare with." : `Old is ${store.against || "the saved version"}.`;
  fill(byId("grid-faults"), !byId("grid-tools").hidden && problems(faults().slice(0, MOST_FAULTS)));
  if (grid) {
    showState();
  }
}

function reverse(route) {
  const cell = grid.selection.cellOf(document.activeElement);
  return (route === "undo" && cell && grid.revert([cell])) || grid.reverse(route);
}

byId("figures-view").addEventListener("keydown", (event) => {
  const cell = grid.selection.cellOf(event.target);
  const key = event.key.toLowerCase();
  if ((event.ctrlKey || event.metaKey) && !event.altKey && ["z", "y"].includes(key) && (cell || event.target.type !== "text")) {
    event.preventDefault();
    reverse(key === "y" || event.shiftKey ? "redo" : "undo");
  } else if (key === "escape" && cell && !grid.revert([cell])) {
    raising.elements.percent.focus();
    raising.elements.percent.select();
  }
});

byId("undo").addEventListener("click", () => reverse("undo"));
byId("redo").addEventListener("click", () => reverse("redo"));
byId("sought").addEventListener("input", (event) => grid.filter(event.target.value));
byId("retry").addEventListener("click", () => grid.send(grid.refused));
byId("give-up").addEventListener("click", () => grid.revert(grid.refused) && byId("undo").focus());
byId("remove-rows").addEventListener("click", () => selectedRows().length && grid.removeRows(`Removed ${count(selectedRows().length, "row")}. Undo puts back what was removed.`));

raising.addEventListener("submit", (event) => {
  event.preventDefault();
  grid.raise(Object.fromEntries(new FormData(raising)));
  // From the percentage, Enter again would raise again, and Ctrl+Z would only undo typing.
  grid.selection.resume();
});

byId("add-column").addEventListener("submit", (event) => {
  event.preventDefault();
  grid.addColumn(event.target.elements.heading.value.trim());
  event.target.reset();
});

byId("copy-grid").addEventListener("click", async () => {
  const copied = grid.copy();
  await navigator.clipboard.writeText(copied.text);
  grid.said = `Copied ${count(copied.count, "row")} with the headings.`;
  showState();
});

for (const button of document.querySelectorAll("[data-grid-format]")) {
  button.addEventListener("click", async () => {
    const { sheet, fields, name } = grid;
    const format = button.dataset.gridFormat;
    const answer = await inTurn(() => ask(sheet.reading, { ...fields, format }));
    if (answer.faults) {
      throw new Error(answer.faults[0].text);
    }
    const isDraft = store.state.changes.some(({ path }) => path.startsWith(`rules/${fields.list}/`));
    save(answer, `${isDraft ? "DRAFT-" : ""}${fields.list}-${name.replace(/\.\w+$/, "") || "figures"}.${format}`);
  });
}

// A box that is hidden or closed while it has the focus reports no change.
addEventListener("hashchange", () => grid?.commit());
addEventListener("beforeunload", (event) => {
  if ([...grids.values()].some((each) => each.cells.some((cell) => cell.isTyped || cell.sending || cell.refusal))) {
    grid.commit();
    event.preventDefault();
  }
});
