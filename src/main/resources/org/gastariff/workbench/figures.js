// The figures in the rules as a grid, old beside new; and the way to each table's grid.
import { byId, editLink, el, empty, fill, problems } from "./dom.js";
import { cell, cellAt } from "./grid.js";
import { ask, change, faults, filesIn, settled, store } from "./store.js";
import { showTable } from "./tables.js";

const grid = byId("grid");

const MOST_FAULTS = 3;

let turn = 0;

function showFigures(first) {
  let figures = first;
  const refusals = new Map();
  const outcome = el("div", { class: "outcome", role: "alert" });
  const mark = (figure, row) => cellAt(grid, row, 0)?.closest("tr").classList.toggle("moved", figure.old !== figure.text);
  async function edited(top, column, block) {
    if (block.some((cells) => cells.length > 1) || top + block.length > figures.length) {
      fill(outcome, problems([{ text: "Nothing was pasted. Paste one column that ends within this grid." }]));
      return;
    }
    const inputs = block.map((cells, index) => Object.assign(cellAt(grid, top + index, column), { value: cells[0] }));
    const answer = await change("set-figures", () => ({
      edits: JSON.stringify(block.map(([text], index) => [figures[top + index].key, figures[top + index].text, text])),
    }));
    figures = answer.figures ?? figures;
    inputs.forEach((input, index) => {
      refusals.set(input, answer.faults?.[0].text);
      input.ariaInvalid = answer.faults ? "true" : null;
      if (!answer.faults && input.value === block[index][0]) {
        input.value = input.defaultValue = figures[top + index].text;
      }
    });
    fill(outcome, problems([...new Set(refusals.values())].filter(Boolean).map((text) => ({ text: `Not taken. ${text}` }))));
    figures.forEach(mark);
  }
  fill(grid,
    el("h2", null, "Figures in the rules"),
    el("p", { class: "soft" }, `Old is ${store.against || "the saved version"}. Type a figure and press Enter, or paste a column from Excel.`),
    outcome,
    figures.length ? el("table", { class: "grid" },
      el("thead", null, el("tr", null, ["rule", "figure", "old", "new", "unit or formula"].map((name) => el("th", { class: ["old", "new"].includes(name) && "number" }, name)))),
      el("tbody", null, figures.map((figure, row) => el("tr", null,
        el("td", null, figure.rule !== figures[row - 1]?.rule && editLink(figure.path, figure.line, figure.rule)),
        el("td", null, figure.label),
        el("td", { class: "number" }, figure.old),
        el("td", { class: "number" }, cell(row, 0, figure.text, `${figure.rule}: ${figure.label}`, edited)),
        el("td", { class: "soft" }, figure.unit))))) : el("p", null, "The rules write out no figure. The prices are in the tables."));
  figures.forEach(mark);
}

export async function enter(query) {
  const mine = ++turn;
  const table = query.get("table");
  fill(grid, empty("Reading the figures…"));
  await settled();
  const answer = await (table ? ask("table", { table }) : ask("figures"));
  if (mine !== turn) {
    return;
  }
  if (answer.faults) {
    fill(grid, el("h2", null, "Mend this first, under Edit"), problems(answer.faults));
  } else if (table) {
    showTable(grid, table, answer);
  } else {
    showFigures(answer.figures);
  }
}

export function render(query) {
  const ofTheTable = grid.querySelector(".table-faults");
  if (ofTheTable) {
    fill(ofTheTable, faults().slice(0, MOST_FAULTS).map(({ text }) => el("p", { class: "problem" }, text)));
  }
  const link = (href, isOpen, text) => el("a", { href, "aria-current": isOpen && "page" }, text);
  fill(byId("figure-index"),
    link("#figures", !query.has("table"), "Figures in the rules"),
    filesIn("rules").map((path) => path.split("/").pop()).filter((name) => /\.csv$/i.test(name))
      .map((table) => link(`#figures?${new URLSearchParams({ table })}`, table === query.get("table"), `Table ${table}`)));
}
