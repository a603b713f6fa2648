// The draft's changes, line by line, and saving them.
import { byId, count, editLink, el, empty, fill } from "./dom.js";
import { UNPROCESSABLE, ask, changedLists, failures, faults, recheck, settled, store, update } from "./store.js";

const CONTEXT = 5;

const troubleLine = el("p", { class: "problem" });

/** In words, by list. */
const troubles = new Map();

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

/** The server does it only if the draft is still the one that is shown. */
async function act(route, fields = {}) {
  try {
    await update(route, { ...fields, seen: store.state.stamp });
  } catch (failure) {
    await update("state");
    throw failure;
  }
  byId("review-view").focus();
  if (store.listId) {
    recheck();
  }
}

function changeCard({ path, before, after, created, conflict }) {
  const lines = difference(created ? [] : before.split("\n"), after.split("\n"));
  const isNear = (index) => lines.slice(Math.max(0, index - CONTEXT), index + CONTEXT + 1).some((line) => line.kind);
  const discard = () => confirm(`Discard your changes to ${path}?`) && act("discard", { path });
  const text = el("pre", { class: "diff" }, lines.map((line, index) => (isNear(index)
    ? el("div", { class: line.kind ?? false }, `${String(line.number).padStart(4)} ${line.mark} ${line.text}`)
    : index > 0 && isNear(index - 1) && el("div", null, "   …"))));
  return el("article", { class: "card" },
    el("div", { class: "head" }, el("h3", null, path), editLink(path, lines.find((line) => line.kind)?.number ?? 1, "Edit"), el("button", { click: discard }, "Discard")),
    conflict && el("p", { class: "problem" }, "This file has changed on disk since you began to edit it. The lines below show what saving would do to it as it is now. ",
      el("button", { class: "small", click: () => act("overrule", { path }) }, "Keep my version")),
    created ? el("details", null, el("summary", null, `New file, ${count(after.trimEnd().split("\n").length, "line")}`), text) : text);
}

async function save() {
  const files = count(store.state.changes.length, "file");
  try {
    await act("save");
  } catch (failure) {
    if (failure.status !== UNPROCESSABLE) {
      throw failure;
    }
    if (!confirm(`${failure.message}\n\nSave all the same? Every run that needs these rules will then be refused.`)) {
      return;
    }
    await act("save", { anyway: "yes" });
  }
  saved = `Saved ${files}.`;
  render();
}

function troubleOf(id, found, failing) {
  const parts = [found.length && count(found.length, "fault"), failing.length && count(failing.length, "failing scenario")].filter(Boolean);
  return parts.length ? `${id} has ${parts.join(" and ")}. ` : "";
}

export async function enter() {
  saved = "";
  troubles.clear();
  await settled();
  await update("state");
  for (const list of changedLists().filter((id) => id !== store.listId)) {
    const [feedback, proofs] = await Promise.all([ask("list", { list }), ask("proofs", { list })]);
    const found = new Set([...feedback.faults, ...proofs.faults].map((fault) => fault.text));
    troubles.set(list, troubleOf(list, [...found], feedback.scenarios?.filter((scenario) => !scenario.passed) ?? []));
    render();
  }
}

export function render() {
  const { changes } = store.state;
  troubles.set(store.listId, troubleOf(store.listId, faults(), failures()));
  const trouble = changedLists().map((id) => troubles.get(id) ?? `${id} is being checked. `).join("");
  const warning = trouble && `${trouble}Saved rules take effect on the next run.`;
  // Drawing again would take the keyboard's focus from a button.
  if (store.state.stamp + saved !== shown) {
    shown = store.state.stamp + saved;
    fill(byId("review-view"), changes.length ? [
      el("div", { class: "head narrower" }, el("h2", null, `${count(changes.length, "file")} changed`),
        el("button", { click: () => confirm("Discard the whole draft?") && act("discard-all") }, "Discard all"),
        el("button", { id: "save", class: "primary", click: save, disabled: changes.some((change) => change.conflict) && "" }, "Save to the rules folder")),
      troubleLine,
      changes.map(changeCard),
    ] : empty(saved || "Nothing has changed. What you edit shows here, line by line, before it is saved."));
  }
  Object.assign(troubleLine, { textContent: warning, hidden: !warning });
}
