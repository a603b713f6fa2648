// Text boxes that behave like a spreadsheet's cells: Enter and the arrows move, and a pasted block fills its neighbours.
import { el } from "./dom.js";

/** Spreadsheets copy cells between tabs, and quote those that hold a tab, a line break or a quotation mark. */
export function pastedRows(text) {
  const rows = [[]];
  for (const [, quoted, plain, end] of `${text.replace(/\r\n?/g, "\n").replace(/\n$/, "")}\n`.matchAll(/(?:"((?:[^"]|"")*)"|([^\t\n]*))([\t\n])/g)) {
    rows.at(-1).push(quoted?.replaceAll('""', '"') ?? plain);
    if (end === "\n") {
      rows.push([]);
    }
  }
  return rows.slice(0, -1);
}

export const cellAt = (root, row, column) => root.querySelector(`input[data-row="${row}"][data-column="${column}"]`);

/** `edited` gets the row and column of a block, and its cells. */
export function cell(row, column, value, label, edited) {
  const keydown = (event) => {
    const step = { Enter: event.shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
    const next = step && cellAt(event.target.closest("table"), row + step, column);
    if (next) {
      event.preventDefault();
      next.focus();
      next.select();
    }
  };
  const paste = (event) => {
    const text = event.clipboardData.getData("text/plain");
    if (/[\t\n]/.test(text)) {
      event.preventDefault();
      edited(row, column, pastedRows(text));
    }
  };
  const change = (event) => edited(row, column, [[event.target.value]]);
  return el("input", { value, "aria-label": label, "data-row": row, "data-column": column, autocomplete: "off", keydown, paste, change });
}

/** A cell that is still being typed in has not reached the draft. */
addEventListener("beforeunload", (event) => {
  const unsent = [...document.querySelectorAll("input[data-row]")].some((input) => input.value !== input.defaultValue);
  return unsent && event.preventDefault();
});
