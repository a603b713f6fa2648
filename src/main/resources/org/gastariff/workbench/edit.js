// Editing a file's text, and the feedback on the draft beside it.

import { byId, count, editHash, editLink, el, fill, problems, table } from "./dom.js";
import { editor, load, mark } from "./editor.js";
import { remove, renameFile } from "./removals.js";
import { keepButton } from "./results.js";
import { failureCard } from "./scenarios.js";
import { CONFLICT, changed, failures, faults, filesIn, inTurn, post, recheck, showAlert, store, update } from "./store.js";

const PAUSE_MILLISECONDS = 350;
const MOST_FAILURES = 12;

/** The file in the editor: its path, and the text and stamp that the server last had. */
let open = null;
let loading = false;
let pause = 0;

const isUnsent = () => open !== null && open.text !== editor.getValue();

async function showConflict(message) {
  const theirs = await post("file", { path: open.path });
  byId("conflict-text").textContent = `${message} What you have typed since is not in the draft yet.`;
  byId("their-text").textContent = theirs.text;
  byId("conflict").hidden = false;
  byId("keep-mine").onclick = () => resolve(theirs, false);
  byId("load-theirs").onclick = () => resolve(theirs, true);
  editor.resize();
}

function resolve(theirs, taking) {
  byId("conflict").hidden = true;
  Object.assign(open, theirs);
  if (taking) {
    // As an edit, so that Ctrl+Z brings back what was typed.
    editor.setValue(theirs.text, -1);
  }
  editor.resize();
  editor.focus();
  reportUnsent();
  send().then(recheck);
}

/** Each edit goes to the server at once, which keeps it on disk. */
const send = () => inTurn(async () => {
  if (isUnsent() && byId("conflict").hidden) {
    const text = editor.getValue();
    try {
      const { seen } = await update("draft", { path: open.path, text, seen: open.seen });
      Object.assign(open, { text, seen });
    } catch (failure) {
      if (failure.status !== CONFLICT) {
        throw failure;
      }
      await showConflict(failure.message);
    } finally {
      reportUnsent();
    }
  }
});

function reportUnsent() {
  const before = store.untaken.delete("editor");
  if (open.text !== editor.getValue()) {
    store.untaken.set("editor", { list: open.path.split("/")[1], where: open.path, href: editHash(open.path, 0) });
  }
  if (before !== store.untaken.has("editor")) {
    changed();
  }
}

editor.on("change", () => {
  if (open && !loading) {
    send();
    clearTimeout(pause);
    pause = setTimeout(() => send().then(recheck), PAUSE_MILLISECONDS);
  }
});

addEventListener("beforeunload", (event) => isUnsent() && event.preventDefault());

async function openFile(path) {
  const file = await post("file", { path });
  if (isUnsent()) {
    showAlert(path === open.path ? "" : `First settle what becomes of your edit of ${open.path}.`);
    return;
  }
  if (path !== open?.path || file.text !== editor.getValue()) {
    loading = true;
    load(path, file.text);
    loading = false;
  }
  open = { path, ...file };
}

export async function enter(query) {
  await send();
  const own = [...filesIn("rules"), ...filesIn("fixtures")];
  const path = store.state.files.find((each) => each === query.get("path")) ?? own.find((each) => each === open?.path) ?? own[0];
  await inTurn(() => openFile(path));
  editor.setReadOnly(false);
  editor.resize(true);
  if (Number(query.get("line")) && query.get("path") === open.path) {
    editor.gotoLine(Number(query.get("line")), 0, false);
    editor.scrollToLine(Number(query.get("line")), true, false);
    editor.focus();
  }
  render();
}

byId("rename-file").addEventListener("click", () => renameFile(open.path));
byId("delete-file").addEventListener("click", () => confirm(`Delete ${open.path}?`) && remove("delete-file", { path: open.path }, `Deleted ${open.path} from the draft.`));

function fileLinks(title, paths) {
  return [el("h2", null, title), paths.map((path) => {
    const change = store.state.changes.find((each) => each.path === path);
    const link = editLink(path, 0, path.split("/").pop(), change && change.before !== change.after && " (edited)");
    link.ariaCurrent = path === open?.path ? "page" : null;
    return link;
  })];
}

function scenarioFeedback() {
  const all = store.feedback.scenarios;
  if (!all) {
    return el("p", { class: "soft" }, "The scenarios run once the rules compile.");
  }
  const failed = failures();
  return [
    el("p", null, `${all.length - failed.length} of ${count(all.length, "scenario")} pass. Rules covered: ${store.feedback.coverage}. `,
      store.feedback.acceptance.count > 0 && el("a", { href: "#scenarios" }, "See the moved amounts by cause")),
    failed.slice(0, MOST_FAILURES).map(failureCard),
    failed.length > MOST_FAILURES && el("p", null, `And ${failed.length - MOST_FAILURES} more.`),
  ];
}

function checkFeedback() {
  const { answers, doubts = [], advice = [] } = store.proofs ?? {};
  const waiting = store.proofs ? "No faults." : "The rules compile. Proving…";
  return [
    faults().length ? problems(faults(), ({ cause, witness }) => witness && keepButton(cause, witness)) : el("p", { class: "soft" }, waiting),
    [...doubts, ...advice].map((doubt) => el("p", { class: "reading" }, doubt.text)),
    answers && store.feedback.clauses && table({ columns: ["question", "answer"], rows: answers }),
  ];
}

let shownFeedback = null;
let shownProofs = null;

export function render() {
  fill(byId("file-index"), fileLinks("Rules and tables", filesIn("rules")), fileLinks("Scenarios", filesIn("fixtures")));
  byId("file-name").textContent = open?.path ?? "";
  byId("file-tools").hidden = !open || /^rules\/.*\/(list\.yaml|points\.csv)$/.test(open.path);
  const marks = [...faults(), ...failures().flatMap((scenario) => scenario.faults.map((fault) => ({ ...fault, text: fault.cause.split("\n")[0] })))];
  mark(marks.filter((each) => each.path === open?.path));
  if (!store.feedback) {
    shownFeedback = null;
    fill(byId("feedback"), el("p", { class: "soft" }, "Checking…"));
    return;
  }
  if (shownFeedback !== store.feedback) {
    fill(byId("feedback"), el("h2", null, "Check"), el("div", { id: "check" }), el("h2", null, "Scenarios"), scenarioFeedback());
  }
  if (shownFeedback !== store.feedback || shownProofs !== store.proofs) {
    fill(byId("check"), checkFeedback());
  }
  shownFeedback = store.feedback;
  shownProofs = store.proofs;
}
