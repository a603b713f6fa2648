// The draft's changes, line by line, and saving them.
import { byId, count, editLink, el, empty, fill } from "./dom.js";
import { failures, faults, recheck, store, update } from "./store.js";

const CONTEXT = 5;

let saved = "";
let shown = "";

/** The lines of both texts in order, each kept, removed or added, by their longest common subsequence. */
function difference(before, after) {
  const common = Array.from({ length: before.length + 1 }, () => new Uint32Array(after.length + 1));
  for (let b = before.length - 1; b >= 0; b--) {
    for (let a = after.length - 1; a >= 0; a--) {
      common[b][a] = before[b] === after[a] ? common[b + 1][a + 1] + 1 : Math.max(common[b + 1][a], common[b][a + 1]);
    }
  }
  const lines = [];
  for (let b = 0, a = 0; b < before.length || a < after.length;) {
    if (before[b] === after[a]) {
      lines.push({ mark: " ", text: after[a++], number: a });
      b++;
    } else if (b < before.length && (a === after.length || common[b + 1][a] >= common[b][a + 1])) {
      lines.push({ mark: "-", kind: "removed", text: before[b++], number: b });
    } else {
      lines.push({ mark: "+", kind: "added", text: after[a++], number: a });
    }
  }
  return lines;
}

function changeCard({ path, before, after, conflict }) {
  const lines = difference(before.split("\n"), after.split("\n"));
  const isNear = (index) => lines.slice(Math.max(0, index - CONTEXT), index + CONTEXT + 1).some((line) => line.kind);
  const discard = async () => {
    if (confirm(`Discard your changes to ${path}?`)) {
      await update("discard", { path });
      recheck();
    }
  };
  return el("article", { class: "card" },
    el("div", { class: "head" }, el("h3", null, path), editLink(path, lines.find((line) => line.kind)?.number ?? 1, "Edit"), el("button", { click: discard }, "Discard")),
    conflict && el("p", { class: "problem" }, "This file has changed on disk since you began to edit it, and will not be overwritten. Copy what you need, discard, and edit it again."),
    el("pre", { class: "diff" }, lines.map((line, index) => (isNear(index)
      ? el("div", { class: line.kind ?? false }, `${String(line.number).padStart(4)} ${line.mark} ${line.text}`)
      : index > 0 && isNear(index - 1) && el("div", null, "   …")))));
}

async function save() {
  const files = count(store.state.changes.length, "file");
  try {
    await update("save");
    saved = `Saved ${files}.`;
  } catch (failure) {
    await update("state");
    throw failure;
  }
  render();
}

export function enter() {
  saved = "";
  update("state");
}

export function render() {
  const { changes } = store.state;
  const trouble = [faults().length && count(faults().length, "fault"), failures().length && count(failures().length, "failing scenario")].filter(Boolean);
  // Drawing again would take the keyboard's focus from a button.
  const wanted = JSON.stringify([changes, trouble, saved]);
  if (wanted === shown) {
    return;
  }
  shown = wanted;
  fill(byId("review-view"), changes.length ? [
    el("h2", null, `${count(changes.length, "file")} changed`),
    trouble.length > 0 && el("p", { class: "problem" }, `${store.listId} has ${trouble.join(" and ")}. Saved rules take effect on the next run.`),
    changes.map(changeCard),
    el("button", { id: "save", class: "primary", click: save, disabled: changes.some((change) => change.conflict) && "" }, "Save to the rules folder"),
  ] : empty(saved || "Nothing has changed. What you edit shows here, line by line, before it is saved."));
}
