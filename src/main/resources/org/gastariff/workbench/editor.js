// The text editor: its modes, what it completes, and how it marks faults.
import { store } from "./store.js";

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
  enableBasicAutocompletion: true, showFoldWidgets: false,
});

let markers = [];
let completing = false;

function beforeCursor() {
  const { row, column } = editor.getCursorPosition();
  return editor.session.getLine(row).slice(0, column);
}

const isInQuotes = () => beforeCursor().split('"').length % 2 === 0;

/** Enter takes the first offer, so nothing is offered unasked for a figure, a comment or a finished word. */
function offers(prefix, asked) {
  const known = store.list?.completions[isInQuotes() ? "texts" : "words"] ?? [];
  const sought = prefix.toLowerCase();
  if (!asked && (!/\p{L}./u.test(prefix) || beforeCursor().includes("//") || known.some(({ value }) => value === prefix))) {
    return [];
  }
  return known.filter(({ caption }) => (asked || isInQuotes() ? caption.toLowerCase().includes(sought) : caption.toLowerCase().startsWith(sought)));
}

editor.completers = [{
  /** Names in quotation marks may hold spaces. */
  get identifierRegexps() {
    return [isInQuotes() ? /[^"]/ : /\w/];
  },
  getCompletions(_editor, _session, _position, prefix, offer) {
    offer(null, completing ? offers(prefix, !editor.completer.autoShown).map(({ about, ...entry }) => ({ ...entry, docText: about })) : []);
  },
}];

// The editor's own live completion lags behind fast typing, and then replaces the wrong letters.
editor.commands.on("afterExec", ({ command, args }) => {
  if (command.name === "insertstring" && args.length === 1) {
    const completer = Autocomplete.for(editor);
    completer.detach();
    Object.assign(completer, { autoShown: true, autoInsert: false });
    completer.showPopup(editor);
  }
});

export function load(path, text) {
  editor.session.setMode(`ace/mode/${MODES[path.split(".").pop().toLowerCase()]}`);
  editor.session.setTabSize(path.endsWith(".drl") ? 4 : 2);
  editor.session.setValue(text);
  editor.textInput.getElement().setAttribute("aria-label", `Text of ${path}`);
  completing = path.endsWith(".drl");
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
