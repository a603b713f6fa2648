// The lines of an invoice check as a table to sort and filter, whose rows open.
import { count, el, fill, grouped, option } from "./dom.js";
import { findingCase } from "./finding.js";

const ROWS_AT_ONCE = 200;

const NOT_CHECKED = ["not-checked", "correction"];

const byWords = new Intl.Collator("en", { numeric: true }).compare;

/** As whole numbers, so that no amount passes through a float. An empty cell comes first. */
function byAmount(...texts) {
  if (texts.includes("")) {
    return byWords(...texts);
  }
  const parts = texts.map((text) => text.split("."));
  const decimals = Math.max(...parts.map(([, fraction = ""]) => fraction.length));
  const [a, b] = parts.map(([whole, fraction = ""]) => BigInt(whole + fraction.padEnd(decimals, "0")));
  return (a > b) - (a < b);
}

const statusOf = (line) => line.status.replace("-", " ") + (line.group ? " as a group" : "");

const kindOf = (line) => (NOT_CHECKED.includes(line.status) ? "" : line.status === "matching" ? "good" : "bad");

const ifChecked = (name) => (line) => (NOT_CHECKED.includes(line.status) ? "" : line[name]);

/** `varying` moves a column above the table if all lines have the same in it. */
const COLUMNS = [
  { label: "Status", of: statusOf },
  { label: "Line", of: (line) => line.invoice_lines || (line.invoice_rows && `row\u00a0${line.invoice_rows}`) },
  { label: "Shipper", of: (line) => line.shipper, varying: true },
  { label: "Operator", of: (line) => line.operator, varying: true },
  { label: "Charge", of: (line) => line.invoice_text || line.charge },
  { label: "Booking", of: (line) => line.reference, kind: "whole" },
  { label: "Point", of: (line) => `${line.point_name} ${line.direction}`.trim() },
  { label: "Period", of: (line) => line.start || line.month, varying: true, kind: "whole" },
  { label: "Billed", of: (line) => line.billed, kind: "number" },
  { label: "Expected", of: ifChecked("expected"), kind: "number" },
  { label: "Difference", of: ifChecked("difference"), kind: "number" },
  { label: "Currency", of: (line) => line.currency, varying: true },
];

/** The line's row, that of its likely cause, and that of its calculation, which is fetched when it is first opened. */
function rowsOf(line, columns, fields) {
  const inside = el("td", { colspan: columns.length });
  const opened = el("tr", { class: "opened", hidden: "" }, inside);
  const opener = el("button", { type: "button", class: "opener", "aria-expanded": "false" }, el("span", { class: `badge ${kindOf(line)}` }, statusOf(line)));
  const click = async () => {
    opener.ariaExpanded = opened.hidden;
    opened.hidden = !opened.hidden;
    if (!opened.hidden && !inside.querySelector(".case")) {
      fill(inside, el("p", { class: "soft" }, "Working it out…"));
      fill(inside, await findingCase(line, fields));
    }
  };
  const cell = ({ of, kind = false }) => el("td", { class: kind }, kind === "number" ? grouped(of(line)) : of(line));
  return [
    el("tr", { class: "line", click }, el("td", null, opener), columns.slice(1).map(cell)),
    line.cause && el("tr", { class: "cause soft", click }, el("td"), el("td", { colspan: columns.length - 1 }, kindOf(line) === "bad" && "Likely cause: ", line.cause)),
    opened,
  ];
}

function statusChoice(lines) {
  const counted = (value, label, some) => option(value, `${label} (${some.length})`);
  return el("select", { id: "status-filter" }, counted("", "all", lines),
    counted("bad", "in dispute", lines.filter((line) => kindOf(line) === "bad")),
    [...new Set(lines.map(statusOf))].map((status) => counted(status, status, lines.filter((line) => statusOf(line) === status))));
}

export function findings(grid, fields) {
  const lines = grid.rows.map((row, index) => ({ ...Object.fromEntries(grid.columns.map((name, at) => [name, row[at]])), index }));
  const columns = COLUMNS.filter(({ of, varying }) => (varying ? new Set(lines.map(of)).size > 1 : lines.some(of)));
  const common = COLUMNS.filter((column) => !columns.includes(column) && lines.some(column.of));
  const drawn = new Map();
  const status = statusChoice(lines);
  const search = el("input", { id: "line-filter", type: "search" });
  const counter = el("span", { class: "soft", role: "status" });
  const body = el("tbody");
  const more = el("button", { type: "button" }, "Show more lines");
  let most = ROWS_AT_ONCE;

  const fits = (line) => {
    const text = [line.point, line.charge, line.cause, line.month, ...columns.flatMap(({ of }) => [of(line), grouped(of(line))])].join(" ").toLowerCase();
    return search.value.toLowerCase().split(" ").every((word) => text.includes(word));
  };
  const draw = () => {
    const chosen = lines.filter((line) => ["", kindOf(line), statusOf(line)].includes(status.value) && (!search.value || fits(line)));
    fill(body, chosen.slice(0, most).map((line) => drawn.get(line) ?? drawn.set(line, rowsOf(line, columns, fields)).get(line)));
    counter.textContent = `${Math.min(most, chosen.length)} of ${count(lines.length, "line")} shown. Open one for its calculation.`;
    more.hidden = chosen.length <= most;
  };
  const heading = ({ label, of, kind }) => {
    const click = ({ target }) => {
      const sorted = target.closest("th");
      const sign = (sorted.ariaSort ? sorted.ariaSort === "ascending" : kind === "number") ? -1 : 1;
      [...sorted.parentNode.children].forEach((each) => { each.ariaSort = null; });
      sorted.ariaSort = sign > 0 ? "ascending" : "descending";
      lines.sort((a, b) => sign * (kind === "number" ? byAmount : byWords)(of(a), of(b)));
      draw();
    };
    return el("th", { class: kind === "number" && kind }, el("button", { type: "button", click }, label));
  };

  status.addEventListener("change", draw);
  search.addEventListener("input", draw);
  more.addEventListener("click", () => {
    const shown = most;
    most += ROWS_AT_ONCE;
    draw();
    body.querySelectorAll(".opener")[shown].focus();
  });
  draw();
  return [
    el("p", { class: "filters" }, el("label", null, "Show ", status), el("label", null, "Search ", search), counter),
    el("table", { id: "findings" }, el("caption", { class: "soft" }, common.map(({ label, of }) => `${label} ${of(lines[0])}`).join(" · ")), el("thead", null, el("tr", null, columns.map(heading))), body), more,
  ];
}
