// Completes mnemonics and directives from the instruction table, and labels and registers from the program.

/** @import { Ace } from "ace-builds" */

import { active } from "../project/workspace.js";
import { build, language, view } from "../run/bench.js";
import { ace } from "./ace.js";
import { editor } from "./editor.js";

const IN_WORD = /[\w.%@]/;

/** Names outlast the errors of a half-typed line. @type {string[]} */
let labels = [];
/** @type {string[]} */
let registers = [];

build.watch((built) => {
  labels = built ? (built.view ? built.labels : labels) : [];
});
view.watch((shown) => {
  registers = shown?.registers.filter(({ role }) => role === "GENERAL").map(({ cell }) => cell.name) ?? registers;
});

/** @returns {Ace.ValueCompletion[]} */
function instructions() {
  const { entries = [], keywords = [] } = language.value ?? {};
  const notations = Map.groupBy(
    entries.flatMap((entry) => entry.notations),
    (notation) => notation.split(/\s/)[0] ?? "",
  );
  return [
    ...[...notations].map(([mnemonic, [first = ""]]) => ({ value: mnemonic, meta: first.slice(mnemonic.length) })),
    ...keywords.map(({ word, usage }) => ({ value: word, meta: usage.replace(word, "") })),
  ];
}

/** @returns {Ace.ValueCompletion[]} */
function operands() {
  return [
    ...labels.map((value) => ({ value, meta: "label" })),
    ...registers.map((value) => ({ value, meta: "register" })),
    ...(language.value?.keywords ?? []).map(({ word }) => ({ value: word })),
  ];
}

/** @param {Ace.EditSession} session */
const builtinsIn = (session) => [...new Set(session.getValue().match(/\bulm_\w+/gi))].map((value) => ({ value }));

/** What could stand where the cursor is: nothing, once a whole word does. */
function candidates() {
  const { session } = editor;
  const { row, column } = editor.getCursorPosition();
  const before = session.getLine(row).slice(0, column);
  const start = before.split("").findLastIndex((character) => !IN_WORD.test(character)) + 1;
  const typed = before.slice(start).toLowerCase();
  const inProse = /comment|string/.test(session.getTokenAt(row, column)?.type ?? "");
  const startsStatement = /^\s*(\S+:\s*)?$/.test(before.slice(0, start));
  const all = active.value?.isa ? builtinsIn(session) : startsStatement ? instructions() : operands();
  const matches = all.filter(({ value }) => value.toLowerCase().startsWith(typed));
  return inProse || matches.some(({ value }) => value.toLowerCase() === typed) ? [] : matches;
}

/** @type {Ace.Completer} */
const completer = {
  identifierRegexps: [IN_WORD],
  getCompletions: (_editor, _session, _position, _prefix, answer) => answer(null, candidates()),
};

editor.setOptions(/** @type {object} */ ({ enableBasicAutocompletion: [completer], enableLiveAutocompletion: true }));

const list = ace.require("ace/autocomplete").Autocomplete.for(editor);

// Enter and Tab end words in assembly, so the list must not take them for a choice. Enter takes only what the arrow
// keys have picked, and the list closes as soon as the word is whole, which Ace would not notice by itself.
list.autoSelect = false;
list.keyboardHandler.bindKey("Tab", () => {
  const picked = list.popup.getRow() >= 0 ? list.popup.getData(list.popup.getRow()) : undefined;
  // Ace narrows the list on a timer, and until then would replace too little of the word.
  list.updateCompletions(true);
  return list.activated && list.insertMatch(picked ?? list.popup.getData(0));
});
editor.commands.on("afterExec", ({ command }) => {
  if (command.name === "insertstring" && list.activated && candidates().length === 0) {
    list.detach();
  }
  list.autoSelect &&= list.activated;
});
