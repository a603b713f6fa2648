// A grid of text boxes over a part of the draft. What is typed stays in its cell until the draft has taken it.
import { copiedText, pastedRows } from "./clipboard.js";
import { el, fill } from "./dom.js";
import { Selection } from "./selection.js";
import { ask, change, changed, inTurn, recheck, store, update } from "./store.js";

/** In letters. A column fits most of its texts, so that a wide table stays in view. */
const WIDEST = 26;
const FITTING = 0.85;

class Cell {
  /** As the draft has it. */
  text = "";
  /** What was last put into the box or sent from it. Anything else there is still being typed. */
  shown = "";
  sending = 0;
  refusal = "";

  constructor(row) {
    this.row = row;
    this.input = el("input", { autocomplete: "off", spellcheck: "false" });
    this.note = el("div", { class: "soft" });
    this.td = Object.assign(el("td", null, this.input, this.note), { cell: this });
  }

  get isTyped() {
    return this.input.value !== this.shown;
  }

  show(text) {
    const { value, selectionStart, selectionEnd } = this.input;
    this.shown = text;
    if (value !== text) {
      this.input.value = text;
      if (this.input === document.activeElement && selectionEnd - selectionStart === value.length) {
        this.input.select();
      }
    }
  }

  refuse(reason) {
    this.refusal = reason;
    this.input.ariaInvalid = reason ? "true" : null;
  }
}

export class Grid extends EventTarget {
  /** Those of the draft first, then new ones, of which the last is blank. */
  rows = [];
  /** What became of the last thing that was done. */
  said = "";

  /** `sheet` is one of sheets.js. */
  constructor(sheet, name) {
    super();
    Object.assign(this, { sheet, name, fields: { list: store.listId, table: name, history: `${store.listId}/${name}` } });
    this.head = el("tr");
    this.body = el("tbody");
    this.table = el("table", { class: "grid", role: "grid", "aria-multiselectable": "true", "aria-label": sheet.title(name) }, el("thead", null, this.head), this.body);
    this.selection = new Selection(this.body, () => this.#showing().map((row) => row.cells), () => this.#announce());
    for (const type of ["focusout", "change"]) {
      this.body.addEventListener(type, () => this.commit());
    }
    this.body.addEventListener("input", () => this.#addBlankRow());
    this.body.addEventListener("keydown", (event) => event.key === "Enter" && this.commit());
    this.body.addEventListener("paste", (event) => this.#paste(event), true);
    this.body.addEventListener("copy", (event) => {
      if (this.selection.block.flat().length > 1) {
        event.preventDefault();
        event.clipboardData.setData("text/plain", copiedText(this.selection.block));
      }
    });
  }

  get cells() {
    return this.rows.flatMap((row) => row.cells);
  }

  get refused() {
    return this.cells.filter((cell) => cell.refusal);
  }

  #showing() {
    return this.rows.filter((row) => !row.tr.hidden);
  }

  #stored() {
    return this.rows.filter((row) => row.stored);
  }

  #announce(said = this.said) {
    this.said = said;
    this.dispatchEvent(new Event("changed"));
  }

  #newRow() {
    const [before, after] = [this.sheet.before, this.sheet.after].map((names) => names.map((name) => el("td", { class: name })));
    return { tr: el("tr", null, before, after), before, after, cells: [], stored: false, data: null };
  }

  #addBlankRow() {
    if (this.sheet.grows && !this.rows.at(-1)?.cells.every((cell) => !cell.input.value && !cell.row.stored)) {
      this.#append();
    }
  }

  #append() {
    const row = this.#newRow();
    this.rows.push(row);
    this.body.append(row.tr);
    this.#draw(row, this.rows.length - 1);
    return row;
  }

  #draw(row, index) {
    const { columns } = this.view;
    row.cells.splice(columns.length).forEach((cell) => cell.td.remove());
    while (row.cells.length < columns.length) {
      row.cells.push(new Cell(row));
      row.tr.insertBefore(row.cells.at(-1).td, row.after[0] ?? null);
    }
    row.tr.classList.toggle("moved", Boolean(row.data?.moved));
    row.cells.forEach((cell, column) => {
      const { text = "", note = "" } = row.data?.cells[column] ?? {};
      Object.assign(cell, { text, isName: columns[column].isName });
      if (!cell.sending && !cell.refusal && !cell.isTyped) {
        cell.show(text);
      }
      cell.input.style.width = `${columns[column].size}ch`;
      cell.input.ariaLabel = row.data?.label ?? `${columns[column].name}, row ${index + 1}`;
      cell.input.title = text.length > columns[column].size ? text : "";
      cell.td.className = [note && "moved", columns[column].isFigure && "number"].filter(Boolean).join(" ");
      cell.note.textContent = note;
    });
    [...row.before, ...row.after].forEach((td, at) => fill(td, row.data.beside[at]));
  }

  /** Rows keep their boxes as far as can be told, and so the focus, the selection and what is being typed. */
  #match(given) {
    const old = this.#stored();
    const most = Math.min(old.length, given.length);
    let start = 0;
    let end = 0;
    while (start < most && old[start].data?.key === given[start].key) {
      start++;
    }
    while (start + end < most && old.at(-1 - end).data?.key === given.at(-1 - end).key) {
      end++;
    }
    return given.map((data, index) => Object.assign(
      index >= given.length - end ? old.at(index - given.length) : (index < old.length - end && old[index]) || this.#newRow(), { data, stored: true }));
  }

  load(answer) {
    const focus = this.selection.cellOf(document.activeElement);
    const place = this.body.contains(document.activeElement) && focus && this.selection.placeOf(focus);
    this.view = this.sheet.read(answer);
    this.view.columns.forEach((column, at) => {
      const texts = this.view.rows.map((row) => row.cells[at].text);
      const lengths = texts.map((text) => text.length).sort((a, b) => a - b);
      column.isFigure = !column.isName && texts.some(Boolean) && texts.every((text) => /^[-\d./ %]*$/.test(text));
      column.size = Math.min(WIDEST, Math.max(7, (column.isFigure ? lengths.at(-1) + 1 : lengths[Math.floor(FITTING * lengths.length)]) ?? 0));
    });
    const rows = [...this.#match(this.view.rows), ...this.rows.filter((row) => !row.stored)];
    const gone = this.rows.filter((row) => !rows.includes(row));
    this.rows = rows;
    gone.forEach((row) => row.tr.remove());
    rows.forEach((row, index) => {
      if (this.body.children[index] !== row.tr) {
        this.body.insertBefore(row.tr, this.body.children[index] ?? null);
      }
      this.#draw(row, index);
    });
    this.#addBlankRow();
    this.#drawHeadings();
    if (place && !this.body.contains(document.activeElement)) {
      (this.#showing()[place[0]] ?? this.#showing().at(-1))?.cells[place[1]]?.input.focus();
    }
    this.#report();
  }

  #drawHeadings() {
    const headings = JSON.stringify(this.view.columns.map(({ name, isFigure }) => [name, isFigure]));
    if (headings !== this.headings) {
      this.headings = headings;
      const plain = (name) => el("th", { class: name }, this.sheet.heading(name, this.name));
      fill(this.head, this.sheet.before.map(plain), this.view.columns.map(({ name, isFigure }, column) => el("th", { class: isFigure && "number" },
        el("button", { type: "button", title: "Select the column", click: (event) => this.selection.selectColumn(column, event.ctrlKey || event.metaKey) }, name))),
      this.sheet.after.map(plain));
    }
  }

  #report() {
    const { list, history } = this.fields;
    const before = store.untaken.has(history);
    if (this.refused.length) {
      store.untaken.set(history, { list, where: this.sheet.title(this.name), href: `#figures?${new URLSearchParams({ table: this.name })}` });
    } else {
      store.untaken.delete(history);
    }
    this.#announce();
    if (before !== store.untaken.has(history)) {
      changed();
    }
  }

  /** Shows only the rows that hold every word. They stay while they are edited. */
  filter(sought) {
    const words = sought.toLowerCase().split(/\s+/).filter(Boolean);
    for (const row of this.rows) {
      const text = row.data?.plain.join(" ").toLowerCase();
      row.tr.hidden = row.stored && !words.every((word) => text.includes(word));
    }
    this.#announce();
  }

  /** The headings and the rows that show. */
  copy() {
    const names = [...this.sheet.before, ...this.view.columns.map(({ name }) => name), ...this.sheet.after];
    const isName = (at) => this.view.columns[at - this.sheet.before.length]?.isName;
    const rows = this.#showing().filter((row) => row.stored).map((row) => row.data.plain.map((text, at) => ({ text, isName: isName(at) })));
    return { count: rows.length, text: copiedText([names.map((text) => ({ text })), ...rows]) };
  }

  commit() {
    const typed = this.cells.filter((cell) => cell.isTyped);
    if (typed.length) {
      this.send(typed);
    }
  }

  /** Puts back what the draft has. False if these cells show that already. */
  revert(cells) {
    const own = cells.filter((cell) => cell.isTyped || cell.refusal);
    own.forEach((cell) => {
      cell.refuse("");
      cell.show(cell.text);
    });
    this.#report();
    return own.length > 0;
  }

  /** Sends what the cells show, or, with the fields of `raise`, has them raised. */
  send(cells, raise = null) {
    const texts = cells.map((cell) => cell.input.value);
    cells.forEach((cell) => Object.assign(cell, { shown: cell.input.value, sending: cell.sending + 1 }));
    let added = [];
    const fields = () => {
      const stored = this.#stored();
      added = [...new Set(cells.map((cell) => cell.row))].filter((row) => !row.stored);
      const order = [...stored, ...added];
      // A row that has gone meanwhile has no place, and its cells are left out.
      const edits = cells.map((cell, at) => ({ cell, row: order.indexOf(cell.row), column: cell.row.cells.indexOf(cell), text: texts[at] }));
      return { ...this.sheet.edits(this.view, edits.filter(({ row, column }) => row >= 0 && column >= 0)), ...raise };
    };
    return this.#change(fields, (answer) => {
      cells.forEach((cell, at) => {
        cell.sending--;
        cell.refuse(raise ? "" : answer.faults?.[0].text ?? answer.refusals[at] ?? "");
      });
      const isTaken = (row) => cells.some((cell, at) => cell.row === row && !cell.refusal && texts[at].trim());
      added.filter(isTaken).forEach((row) => { row.stored = true; });
      return raise || !answer.faults ? answer.said ?? answer.faults?.[0].text ?? "" : "";
    });
  }

  raise(fields) {
    const cells = this.selection.block.flat().filter((cell) => cell.row.stored && !cell.refusal);
    return cells.length ? this.send(cells, fields) : this.#announce("Select some figures first.");
  }

  /** `answered` gives the words for what was done. After a fault the grid is read again, as it may be out of date. */
  #change(fields, answered) {
    return change(this.sheet.writing, () => ({ ...this.fields, ...fields() }), null, async (answer) => {
      this.said = answered(answer);
      return answer.faults ? this.reload() : this.load(answer);
    });
  }

  async reload() {
    const answer = await ask(this.sheet.reading, this.fields);
    if (answer.faults) {
      this.#report();
    } else {
      this.load(answer);
    }
    return answer;
  }

  #reshape(columns, isKept, said) {
    return this.#change(() => this.sheet.whole(this.view, columns(), this.#stored().filter(isKept).map((row) => row.cells.map((cell) => cell.text))), (answer) => {
      if (!answer.faults) {
        this.rows.filter((row) => !isKept(row)).forEach((row) => row.tr.remove());
        this.rows = this.rows.filter(isKept);
      }
      return answer.faults?.[0].text ?? said;
    });
  }

  removeRows(said) {
    const rows = new Set(this.selection.block.map(([cell]) => cell.row));
    return this.#reshape(() => this.view.columns.map(({ name }) => name), (row) => !rows.has(row), said);
  }

  addColumn(heading) {
    return this.#reshape(() => [...this.view.columns.map(({ name }) => name), heading], () => true, `Added the column ${heading}.`);
  }

  /** `route` is undo or redo. */
  reverse(route) {
    this.commit();
    return inTurn(async () => {
      const isPossible = store.state.history[route].includes(this.fields.history);
      this.said = isPossible ? await update(route, this.fields).then(() => (route === "undo" ? "Undone." : "Redone."), (failure) => failure.message) : `Nothing to ${route}.`;
      await this.reload();
      recheck();
    });
  }

  #paste(event) {
    const text = event.clipboardData.getData("text/plain");
    const selected = this.selection.block.flat();
    const start = selected.length > 1 ? selected[0] : this.selection.cellOf(event.target);
    if (!start || !(/[\t\n]/.test(text) || selected.length > 1)) {
      return;
    }
    event.preventDefault();
    const [top, left] = this.selection.placeOf(start);
    const pasted = pastedRows(text);
    // A block that was copied with its headings is pasted without them.
    const block = pasted.slice(pasted.length > 1 && pasted[0].every((name, at) => name === this.view.columns[left + at]?.name) ? 1 : 0);
    const rows = this.#showing().slice(top);
    if (block.some((texts) => left + texts.length > this.view.columns.length) || (!this.sheet.grows && block.length > rows.length)) {
      this.#announce(`Nothing was pasted. ${this.sheet.misfit}`);
      return;
    }
    const filled = block.flat().length === 1 && selected.length > 1
      ? selected.map((cell) => [cell, block[0][0]])
      : block.flatMap((texts, at) => {
        const row = rows[at] ?? this.#append();
        return texts.map((each, column) => [row.cells[left + column], each]);
      });
    filled.forEach(([cell, each]) => { cell.input.value = each; });
    this.#addBlankRow();
    this.send(filled.map(([cell]) => cell));
  }
}
