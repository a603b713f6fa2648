// Moving among a grid's cells and selecting them, by keyboard and mouse, as in a spreadsheet.

const STEPS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

export class Selection {
  #chosen = new Set();
  #anchor = null;
  #extending = false;

  /** `rows` gives the cells that show, row by row. Each has its `input`. `changed` is told of every new selection. */
  constructor(root, rows, changed) {
    this.rows = rows;
    this.changed = changed;
    const on = (type, act) => root.addEventListener(type, (event) => {
      const cell = this.cellOf(event.target);
      if (cell) {
        act(cell, event);
      }
    });
    on("focusin", (cell) => this.#extending || this.#start(cell, []));
    on("keydown", (cell, event) => this.#pressed(cell, event));
    on("mousedown", (cell, event) => this.#clicked(cell, event));
    on("mouseover", (cell, event) => event.buttons === 1 && root.contains(document.activeElement) && this.#extend(cell));
  }

  cellOf(node) {
    return node.closest("td")?.cell;
  }

  /** The row and column of a cell among those that show. */
  placeOf(cell) {
    const rows = this.rows();
    const row = rows.findIndex((cells) => cells.includes(cell));
    return [row, rows[row]?.indexOf(cell)];
  }

  /** The selected cells that show, row by row. */
  get block() {
    return this.rows().map((cells) => cells.filter((cell) => this.#chosen.has(cell))).filter((cells) => cells.length);
  }

  select(cells) {
    this.#chosen.forEach((cell) => { cell.td.ariaSelected = null; });
    this.#chosen = new Set(cells);
    this.#chosen.forEach((cell) => { cell.td.ariaSelected = "true"; });
    this.changed();
  }

  selectColumn(column, adding) {
    this.select([...(adding ? this.#chosen : []), ...this.rows().map((cells) => cells[column]).filter((cell) => cell.row.stored)]);
  }

  /** Takes the focus back into the selection, and keeps that. */
  resume() {
    const cells = this.block.flat();
    if (cells.length) {
      this.#focus(cells.includes(this.#anchor) ? this.#anchor : cells[0]);
    }
  }

  #start(cell, others) {
    this.#anchor = cell;
    this.select([...others, cell]);
  }

  #focus(cell) {
    this.#extending = true;
    cell.input.focus();
    cell.input.select();
    this.#extending = false;
  }

  #extend(cell) {
    if (!this.#anchor || (cell === this.#anchor && this.#chosen.size === 1)) {
      return;
    }
    const corners = [this.placeOf(this.#anchor), this.placeOf(cell)];
    const span = (axis) => [Math.min(corners[0][axis], corners[1][axis]), Math.max(corners[0][axis], corners[1][axis]) + 1];
    this.#focus(cell);
    this.select(corners[0][0] < 0 ? [cell] : this.rows().slice(...span(0)).flatMap((cells) => cells.slice(...span(1))));
  }

  #clicked(cell, event) {
    if (event.shiftKey && cell !== this.#anchor) {
      event.preventDefault();
      this.#extend(cell);
    } else if (event.ctrlKey || event.metaKey) {
      event.preventDefault();
      this.#focus(cell);
      const others = [...this.#chosen].filter((other) => other !== cell);
      if (this.#chosen.has(cell)) {
        this.select(others);
      } else {
        this.#start(cell, others);
      }
    } else {
      this.#start(cell, []);
    }
  }

  #pressed(cell, event) {
    const [row, column] = this.placeOf(cell);
    if (event.key === " " && event.ctrlKey) {
      event.preventDefault();
      this.selectColumn(column, false);
      return;
    }
    const [down, right] = event.key === "Enter" ? [event.shiftKey ? -1 : 1, 0] : STEPS[event.key] ?? [];
    const next = down !== undefined && this.rows()[row + down]?.[column + right];
    // Left and right belong to the text, except at its ends, and Shift and they, until all of it is selected.
    const { selectionStart: start, selectionEnd: end, value } = cell.input;
    const atEdge = event.shiftKey ? end - start === value.length : start === end && start === (right < 0 ? 0 : value.length);
    if (!next || event.altKey || (right && !atEdge)) {
      return;
    }
    event.preventDefault();
    if (event.shiftKey && event.key !== "Enter") {
      this.#extend(next);
    } else {
      this.#focus(next);
      this.#start(next, []);
    }
  }
}
