// The editor, and the feedback on the draft beside it.
import { byId, count, editLink, el, fill, problems, table } from "./dom.js";
import { failures, faults, post, recheck, serial, store, update } from "./store.js";

const PAUSE_MILLISECONDS = 350;
const MOST_FAILURES = 12;
const MODES = { drl: "drools", yaml: "yaml", yml: "yaml", csv: "table" };

ace.config.set("basePath", "ace");
ace.define("ace/mode/table", ["require", "exports"], (require, exports) => {
  const { Mode } = require("ace/mode/text");
  const { TextHighlightRules } = require("ace/mode/text_highlight_rules");
  exports.Mode = function () {
    const mode = new Mode();
    mode.HighlightRules = function () {
      const rules = new TextHighlightRules();
      rules.$rules = { start: [{ token: "keyword.operator", regex: "[,;]" }, { token: "constant.numeric", regex: "\\b\\d[\\d.]*%?(?=[,;]|$)" }] };
      return rules;
    };
    return mode;
  };
});

const editor = ace.edit("editor", { useWorker: false, showPrintMargin: false, wrap: true, behavioursEnabled: false, readOnly: true, enableKeyboardAccessibility: true });
let open = null;
let loading = false;
let pause = 0;

/** Each edit goes to the server at once, so that a reload finds it there. */
const unsent = new Map();
const send = serial(async () => {
  for (const [path, edit] of [...unsent]) {
    await update("draft", edit);
    if (unsent.get(path) === edit) {
      unsent.delete(path);
    }
  }
});

editor.on("change", () => {
  if (open && !loading) {
    unsent.set(open.path, { ...open, text: editor.getValue() });
    send();
    clearTimeout(pause);
    pause = setTimeout(() => send().then(recheck), PAUSE_MILLISECONDS);
  }
});

addEventListener("beforeunload", (event) => unsent.size && event.preventDefault());

const filesIn = (folder) => store.state.files.filter((path) => path.startsWith(`${folder}/${store.listId}/`));

export async function enter(query) {
  const own = [...filesIn("rules"), ...filesIn("fixtures")];
  const path = query.get("path") ?? own.find((each) => each === open?.path) ?? own[0];
  await send();
  const file = await post("file", { path });
  if (path !== open?.path || file.text !== editor.getValue()) {
    loading = true;
    editor.session.setMode(`ace/mode/${MODES[path.split(".").pop().toLowerCase()]}`);
    editor.session.setTabSize(path.endsWith(".drl") ? 4 : 2);
    editor.session.setValue(file.text);
    loading = false;
  }
  open = { path, base: file.base };
  editor.setReadOnly(false);
  editor.resize(true);
  if (Number(query.get("line"))) {
    editor.gotoLine(Number(query.get("line")), 0, false);
    editor.scrollToLine(Number(query.get("line")), true, false);
    editor.focus();
  }
  render();
}

function fileLinks(title, paths) {
  return [el("h3", null, title), paths.map((path) => {
    const link = editLink(path, 0, path.split("/").pop(), store.state.changes.some((change) => change.path === path) && " (edited)");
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
    el("p", null, `${all.length - failed.length} of ${count(all.length, "scenario")} pass. Rules covered: ${store.feedback.coverage}.`),
    failed.slice(0, MOST_FAILURES).map((scenario) => {
      const [first, ...steps] = scenario.report.split("\n");
      return el("div", { class: "problem failure" }, editLink(scenario.path, scenario.line, scenario.name), el("p", null, first),
        steps.length > 0 && el("details", null, el("summary", null, "Steps"), el("pre", null, steps.join("\n"))));
    }),
    failed.length > MOST_FAILURES && el("p", null, `And ${failed.length - MOST_FAILURES} more.`),
  ];
}

function checkFeedback() {
  const { answers, doubts } = store.proofs ?? {};
  const waiting = store.proofs ? "No faults." : "The rules compile. Proving…";
  return [
    faults().length ? problems(faults()) : el("p", { class: "soft" }, waiting),
    doubts?.map((doubt) => el("p", { class: "reading" }, doubt.text)),
    answers && store.feedback.clauses && table({ columns: ["question", "answer"], rows: answers }),
  ];
}

let shownFeedback = null;

export function render() {
  fill(byId("file-index"), fileLinks("Rules and tables", filesIn("rules")), fileLinks("Scenarios", filesIn("fixtures")));
  byId("file-name").textContent = open?.path ?? "";
  const marks = [...faults(), ...failures().map((scenario) => ({ ...scenario, text: scenario.report.split("\n")[0] }))];
  editor.session.setAnnotations(marks.filter((mark) => mark.path === open?.path)
    .map((mark) => ({ row: Math.max(0, mark.line - 1), text: mark.text, type: "error" })));
  if (!store.feedback) {
    fill(byId("feedback"), el("p", { class: "soft" }, "Checking…"));
    return;
  }
  if (shownFeedback !== store.feedback) {
    shownFeedback = store.feedback;
    fill(byId("feedback"), el("h3", null, "Check"), el("div", { id: "check" }), el("h3", null, "Scenarios"), scenarioFeedback());
  }
  fill(byId("check"), checkFeedback());
}
