// Cells as spreadsheets copy and paste them: between tabs, and quoted where they hold a tab, a line break or a quotation mark.

const DECIMAL = /^-?\d+(\.\d+)?( ?%)?$/;

/** What a spreadsheet would run as a formula, or take for a date, gets an apostrophe. */
const NEEDS_GUARD = /^'*([=+\-@]|\d+ ?\/ ?\d+$)/;

/** A spreadsheet that expects a decimal comma would read 1.463 as a thousand and more. */
const DECIMAL_MARK = new Intl.NumberFormat().formatToParts(0.5).find(({ type }) => type === "decimal").value === "," ? "," : ".";

export function pastedRows(text) {
  const rows = [[]];
  for (const [, quoted, plain, end] of `${text.replace(/\r\n?/g, "\n").replace(/\n$/, "")}\n`.matchAll(/(?:"((?:[^"]|"")*)"|([^\t\n]*))([\t\n])/g)) {
    const cell = quoted?.replaceAll('""', '"') ?? plain;
    rows.at(-1).push(cell.startsWith("'") && NEEDS_GUARD.test(cell) ? cell.slice(1) : cell);
    if (end === "\n") {
      rows.push([]);
    }
  }
  return rows.slice(0, -1);
}

function copied({ text, isName }) {
  if (DECIMAL.test(text) && !isName) {
    return text.replace(".", DECIMAL_MARK);
  }
  const safe = NEEDS_GUARD.test(text) ? `'${text}` : text;
  return /["\t\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** Each cell has a `text`, and `isName` if its digits are no figure. */
export const copiedText = (rows) => rows.map((cells) => `${cells.map(copied).join("\t")}\n`).join("");
