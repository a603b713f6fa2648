// The draft's changes, line by line, and saving them.
import { byId, count, editLink, el, empty, fill } from "./dom.js";
import { UNDOABLE, offerUndo } from "./removals.js";
import { UNPROCESSABLE, ask, changedLists, failures, faults, recheck, settled, store, update } from "./store.js";

const CONTEXT = 5;

const troubleLine = el("p", { class: "problem" });
const untakenLines = el("div");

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

async function discard(route, fields, question, report) {
  if (confirm(question)) {
    await act(route, { ...fields, ...UNDOABLE });
    offerUndo(report);
  }
}

const linesOf = (text) => (text ? text.replace(/\n$/, "").split("\n") : []);

function differenceOf(lines) {
  const isNear = (index) => lines.slice(Math.max(0, index - CONTEXT), index + CONTEXT + 1).some((line) => line.kind);
  return el("pre", { class: "diff" }, lines.map((line, index) => (isNear(index)
    ? el("div", { class: line.kind ?? false }, `${String(line.number).padStart(4)} ${line.mark} ${line.text}`)
    : index > 0 && isNear(index - 1) && el("div", null, "   …"))));
}

const whole = (summary, lines) => el("details", null, el("summary", null, `${summary}, ${count(lines.length, "line")}`), differenceOf(lines));

/** A new file that nobody has edited has nothing to discard. */
const isAsMade = ({ created, before, after, conflict }) => created && before === after && !conflict;

function changeCard({ path, before, after, created, deleted, renamed_from: former, conflict }) {
  const lines = difference(linesOf(before), linesOf(after));
  const outcome = created && !conflict ? "The file stays, as it was first made." : `It goes back to ${former || "its saved version"}.`;
  const click = () => discard("discard", { path }, `Discard your changes to ${path}? ${outcome}`, `Discarded the changes to ${path}.`);
  return el("article", { class: "card" },
    el("div", { class: "head" }, el("h3", null, path), !deleted && editLink(path, lines.find((line) => line.kind)?.number ?? 1, "Edit"),
      el("button", { click }, deleted ? "Keep the file" : "Discard")),
    conflict && el("p", { class: "problem" }, "This file has changed on disk since you began to edit it. The lines below show what saving would do to it as it is now. ",
      el("button", { class: "small", click: () => act("overrule", { path }) }, "Keep my version")),
    (former || created) && el("p", { class: "soft" }, former ? `Renamed from ${former}.` : "New file, with these changes since it was made:"),
    deleted ? whole("Deleted", lines) : before !== after && differenceOf(lines));
}

function listChanges(id, changes) {
  const isNew = changes.some(({ path, created }) => created && path === `rules/${id}/list.yaml`);
  const asMade = changes.filter(isAsMade);
  const click = () => discard("discard-all", { only: id },
    isNew ? `Discard the new list ${id}, with all its ${count(changes.length, "file")}?` : `Discard all changes to ${id}, new files too?`, `Discarded the draft of ${id}.`);
  return el("section", { class: "list-changes narrower" },
    el("div", { class: "head" }, el("h3", null, isNew ? `New list ${id}` : id), el("button", { click }, isNew ? "Discard the new list" : "Discard all its changes")),
    changes.filter((change) => !isAsMade(change)).map(changeCard),
    asMade.length > 0 && el("details", { class: "card" }, el("summary", null, `${count(asMade.length, "new file")}, not edited`),
      asMade.map(({ path, after }) => whole(path, difference([], linesOf(after))))));
}

const isRule = ({ path }) => path.startsWith("rules/");

/** Rules before scenarios. A renamed file shows once, under its new name. */
const shownChanges = () => store.state.changes
  .filter(({ path, conflict }) => conflict || !store.state.changes.some((other) => other.renamed_from === path))
  .sort((one, other) => isRule(other) - isRule(one));

async function save() {
  const files = count(shownChanges().length, "file");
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
  const changes = shownChanges();
  const listOf = ({ path }) => path.split("/")[1];
  troubles.set(store.listId, troubleOf(store.listId, faults(), failures()));
  const trouble = changedLists().map((id) => troubles.get(id) ?? `${id} is being checked. `).join("");
  const warning = trouble && `${trouble}Saved rules take effect on the next run.`;
  fill(untakenLines, [...store.untaken.values()].map(({ list, where, href }) => el("p", { class: "problem" },
    `Something that you typed is not in the draft, and would not be saved: ${where} of ${list}. `, list === store.listId && el("a", { href }, "Go there"))));
  // Drawing again would take the keyboard's focus from a button.
  if (store.state.stamp + saved !== shown) {
    shown = store.state.stamp + saved;
    fill(byId("review-view"), changes.length ? [
      el("div", { class: "head narrower" }, el("h2", null, `${count(changes.length, "file")} changed`),

        el("button", { id: "save", class: "primary", click: save, disabled: changes.some((change) => change.conflict) && "" }, "Save to the rules folder")),
      untakenLines,
      troubleLine,
      [...new Set(changes.map(listOf))].map((id) => listChanges(id, changes.filter((change) => listOf(change) === id))),
    ] : [untakenLines, empty(saved || "Nothing has changed. What you edit shows here, line by line, before it is saved.")]);
  }
  Object.assign(troubleLine, { textContent: warning, hidden: !warning });
}
