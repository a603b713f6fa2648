// The text editor: its modes, what it completes, and how it marks faults.
import { post, serial } from "./store.js";

const MODES = { drl: "drools", yaml: "yaml", yml: "yaml", csv: "table" };
const { Range } = ace.require("ace/range");
const { Autocomplete } = ace.require("ace/autocomplete");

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

export const editor = ace.edit("editor", {
  useWorker: false, showPrintMargin: false, wrap: true, behavioursEnabled: false, readOnly: true, enableKeyboardAccessibility: true,
  showFoldWidgets: false,
});

/** By path. Each file keeps its own, and with it what can be undone. */
const sessions = new Map();

let markers = [];
let openPath = "";
let isAsked = false;

/** Enter takes the first offer, so nothing is offered unasked for a figure or a finished word. */
function fitting({ prefix, offers }) {
  const sought = prefix.toLowerCase();
  if (!isAsked && (!/\p{L}./u.test(prefix) || offers.some(({ value }) => value === prefix))) {
    return [];
  }
  const starting = offers.filter(({ caption }) => caption.toLowerCase().startsWith(sought));
  const holding = offers.filter(({ caption, meta }) => (isAsked || ["point", "rule"].includes(meta)) && caption.toLowerCase().includes(sought));
  return [...new Set([...starting, ...holding])];
}

const upToCursor = () => editor.session.getTextRange(Range.fromPoints({ row: 0, column: 0 }, editor.getCursorPosition()));

/** The editor's own live completion lags behind fast typing, and then replaces the wrong letters. */
const complete = serial(async () => {
  const text = upToCursor();
  const answer = await post("complete", { path: openPath, text });
  const found = fitting(answer);
  if (found.length && text === upToCursor() && editor.isFocused()) {
    const insertMatch = (_, { value }) => {
      const { row, column } = editor.getCursorPosition();
      editor.session.replace(new Range(row, column - answer.prefix.length, row, column), value);
    };
    const completer = Autocomplete.for(editor);
    editor.completers = [{
      identifierRegexps: [/(?!)/],
      getCompletions: (...given) => given.at(-1)(null, found.map(({ about, ...offer }, at) => ({ ...offer, docText: about, score: -at, completer: { insertMatch } }))),
    }];
    Object.assign(completer, { autoShown: true, autoInsert: false });
    completer.showPopup(editor);
  }
});

editor.commands.addCommand({ name: "complete", bindKey: "Ctrl-Space", exec: () => {} });
editor.commands.on("afterExec", ({ command, args }) => {
  const isOpen = Boolean(editor.completer?.activated);
  if (command.name === "complete" || (command.name === "insertstring" && args.length === 1) || (command.name === "backspace" && isOpen)) {
    isAsked = command.name === "complete";
    editor.completer?.detach();
    complete();
  }
});

/** A text that differs from the file's last comes as an edit, so that it can be undone. */
export function load(path, text) {
  if (!sessions.has(path)) {
    const session = ace.createEditSession(text, `ace/mode/${MODES[path.split(".").pop().toLowerCase()]}`);
    session.setOptions({ useWorker: false, wrap: true, tabSize: path.endsWith(".drl") ? 4 : 2, newLineMode: "unix" });
    sessions.set(path, session);
  }
  mark([]);
  editor.setSession(sessions.get(path));
  if (editor.getValue() !== text) {
    editor.setValue(text, -1);
  }
  editor.textInput.getElement().setAttribute("aria-label", `Text of ${path}`);
  openPath = path;
}

/** The word or quoted text at a column, or else the whole line. */
function rangeOf({ line, column }) {
  const row = Math.max(0, line - 1);
  const text = editor.session.getLine(row);
  const start = Number(column) ? Math.min(Number(column), text.length) - 1 : Math.max(0, text.search(/\S/));
  const length = Number(column) ? text.slice(start).match(/^("[^"]*"?|[\w$.%]+|\S?)/)[0].length : text.length - start;
  return new Range(row, start, row, start + Math.max(1, length));
}

export function mark(faults) {
  editor.session.setAnnotations(faults.map((fault) => ({ row: Math.max(0, fault.line - 1), text: fault.text, type: "error" })));
  markers.forEach((id) => editor.session.removeMarker(id));
  markers = faults.map((fault) => editor.session.addMarker(rangeOf(fault), "fault-mark", "text", true));
}
