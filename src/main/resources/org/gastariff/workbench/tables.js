// One table of the list as a grid. A cell that differs from the older list shows the old value beside it.
import { el, fill, problems } from "./dom.js";
import { cell, cellAt } from "./grid.js";
import { change, store } from "./store.js";

const isBlank = (cells) => cells.every((text) => !text.trim());

export function showTable(root, name, first) {
  let table = first;
  let rows = first.rows.map((cells) => [...cells]);
  let pending = 0;
  const outcome = el("div", { role: "alert" });
  const body = el("div");

  function drawRow(cells, row) {
    const old = table.old[row];
    const remove = () => {
      rows.splice(row, 1);
      table.old.splice(row, 1);
      draw(false);
      send();
    };
    const keydown = (event) => {
      if (event.ctrlKey && event.key === "-") {
        event.preventDefault();
        remove();
      }
    };
    return el("tr", { class: old?.length === 0 && "moved", keydown },
      cells.map((text, column) => {
        const differs = old?.length > 0 && old[column] !== text;
        return el("td", { class: differs && "moved" },
          cell(row, column, text, `${table.columns[column]}, row ${row + 1}`, edited),
          differs && el("div", { class: "soft" }, `was ${old[column] || "empty"}`));
      }),
      el("td", null, !isBlank(cells) && el("button", { class: "small", tabindex: -1, "aria-label": `Remove row ${row + 1}`, click: remove }, "Remove")));
  }

  /** Keeps the focus, and what is being typed. */
  function draw(keepingText = true) {
    const active = body.contains(document.activeElement) && document.activeElement.matches("input") && document.activeElement;
    const typed = keepingText && active && active.value !== active.defaultValue && active.value !== rows[active.dataset.row]?.[active.dataset.column];
    const caret = active && [active.selectionStart, active.selectionEnd];
    // Removing a box would otherwise report what is being typed in it as an edit.
    body.addEventListener("change", ignore, true);
    fill(body, el("table", { class: "grid" },
      el("thead", null, el("tr", null, table.columns.map((column) => el("th", null, column)), el("td"))),
      el("tbody", null, [...rows, table.columns.map(() => "")].map(drawRow))),
    table.dropped.length > 0 && [el("h3", null, "Rows that only the old list has"), el("ul", null, table.dropped.map((text) => el("li", null, text)))]);
    body.removeEventListener("change", ignore, true);
    const again = active && cellAt(body, Math.min(active.dataset.row, rows.length), active.dataset.column);
    if (again) {
      again.focus({ preventScroll: true });
      if (typed && active.dataset.sent !== active.value) {
        again.value = active.value;
      }
      again.setSelectionRange(...caret);
    }
  }

  async function send() {
    pending++;
    const answer = await change("set-table", () => ({ table: name, seen: table.seen, rows: JSON.stringify([table.columns, ...rows]) }));
    fill(outcome, problems(answer.faults?.map(({ text }) => ({ text: `Not taken. ${text}` })) ?? []));
    table = answer.faults ? table : answer;
    if (--pending === 0 && !answer.faults) {
      rows = table.rows.map((cells) => [...cells]);
      draw();
    }
  }

  function edited(top, left, block) {
    if (block.some((cells) => left + cells.length > table.columns.length)) {
      fill(outcome, problems([{ text: "Nothing was pasted, as the block is wider than the table. Add its columns first." }]));
      return;
    }
    // A block that was copied with its headings is pasted without them.
    const hasHeadings = block.length > 1 && block[0].every((text, index) => text === table.columns[left + index]);
    block.slice(hasHeadings ? 1 : 0).forEach((cells, index) => {
      while (rows.length <= top + index) {
        rows.push(table.columns.map(() => ""));
        body.querySelector("tbody").append(drawRow(table.columns.map(() => ""), rows.length));
      }
      cells.forEach((text, column) => {
        rows[top + index][left + column] = text;
        const input = cellAt(body, top + index, left + column);
        if (input) {
          input.value = input.dataset.sent = text;
        }
      });
    });
    send();
  }

  function addColumn(event) {
    event.preventDefault();
    table = { ...table, columns: [...table.columns, event.target.elements.heading.value.trim()] };
    rows.forEach((cells) => cells.push(""));
    event.target.reset();
    send();
  }

  fill(root,
    el("h2", null, `Table ${name}`),
    el("p", { class: "soft" }, `Changed cells show what ${store.against || "the saved version"} has. Paste a block from Excel at its first cell. The last row takes a new one, and Ctrl+Minus removes one.`),
    el("div", { class: "outcome" }, outcome, el("div", { class: "table-faults" })), body,
    el("form", { submit: addColumn }, el("label", null, "New column ", el("input", { name: "heading", required: "" })), " ", el("button", null, "Add")));
  draw();
}

function ignore(event) {
  event.stopPropagation();
}
