// What a grid can show: single figures, old beside new, or a table. Each says how it is read and written.
import { editLink } from "./dom.js";

const DESCRIPTOR = "list.yaml";

const figures = {
  reading: "figures",
  writing: "set-figures",
  grows: false,
  misfit: "Paste one column that ends within this grid.",
  before: ["rule", "figure", "old"],
  after: ["change", "unit"],
  title: (name) => `Figures in ${name || "the rules"}`,
  heading: (column, name) => ({ rule: name === DESCRIPTOR ? "parameter or charge" : "rule", unit: "unit or formula" })[column] ?? column,
  read: (answer) => ({
    columns: [{ name: "new" }],
    dropped: [],
    rows: answer.figures.map(({ key, rule, path, line, label, old, text, change, unit }) => ({
      key,
      label: `${rule}: ${label}`,
      moved: old !== text,
      cells: [{ text }],
      beside: [editLink(path, line, rule), label, old, change, unit],
      plain: [rule, label, old, text, change.replace("+", ""), unit],
    })),
  }),
  edits: (view, edits) => ({ edits: JSON.stringify(edits.map(({ cell, text }) => [cell.row.data.key, cell.text, text])) }),
};

const noteOf = (old, text, change) => (old === undefined || old === text ? "" : `was ${old || "empty"}${change && `, ${change}`}`);

const table = {
  reading: "table",
  writing: "set-table",
  grows: true,
  misfit: "The block is wider than the table. Add its columns first.",
  before: [],
  after: [],
  title: (name) => `Table ${name}`,
  read: ({ columns, names, rows, old, changes, dropped, seen }) => ({
    columns: columns.map((name, at) => ({ name, isName: names[at] })),
    dropped,
    seen,
    rows: rows.map((texts, row) => ({
      key: JSON.stringify(texts),
      moved: old[row].length === 0,
      cells: texts.map((text, at) => ({ text, note: noteOf(old[row][at], text, changes[row][at]) })),
      plain: texts,
    })),
  }),
  edits: ({ seen }, edits) => ({ seen, edits: JSON.stringify(edits.map(({ row, column, text }) => [`${row}`, `${column}`, text])) }),
  whole: ({ seen }, columns, rows) => ({ seen, rows: JSON.stringify([columns, ...rows.map((texts) => columns.map((_, at) => texts[at] ?? ""))]) }),
};

/** The rules' figures go by no name, and all else by its file's. */
export const sheetOf = (name) => (name === "" || name === DESCRIPTOR ? figures : table);

export const sheetsAmong = (paths) => ["", DESCRIPTOR, ...paths.map((path) => path.split("/").pop()).filter((name) => /\.csv$/i.test(name))];
