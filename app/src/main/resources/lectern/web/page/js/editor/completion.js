// Completes mnemonics and directives from the instruction table, and labels and registers from the program.

/** @import { Ace } from "ace-builds" */

import { active } from "../project/workspace.js";
import { build, language, view } from "../run/bench.js";
import { editor } from "./editor.js";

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

/** @type {Ace.Completer} */
const completer = {
  identifierRegexps: [/[\w.%@]/],
  getCompletions(_editor, session, position, prefix, answer) {
    const before = session.getLine(position.row).slice(0, position.column - prefix.length);
    const inProse = /comment|string/.test(session.getTokenAt(position.row, position.column)?.type ?? "");
    const startsStatement = /^\s*(\S+:\s*)?$/.test(before);
    const all = active.value?.isa ? builtinsIn(session) : startsStatement ? instructions() : operands();
    const typed = prefix.toLowerCase();
    const matches = all.filter(({ value }) => value.toLowerCase().startsWith(typed));
    // Once a whole word is typed, Enter must start a new line, not pick a longer word.
    const isComplete = matches.some(({ value }) => value.toLowerCase() === typed);
    answer(null, inProse || isComplete ? [] : matches);
  },
};

editor.setOptions(/** @type {object} */ ({ enableBasicAutocompletion: [completer], enableLiveAutocompletion: true }));

// Ace only narrows a list that is open, so it is closed here when the word is complete.
editor.commands.on("afterExec", ({ command }) => {
  const popup = Reflect.get(editor, "completer");
  /** @type {{ all: Ace.ValueCompletion[], filterText: string } | undefined} */
  const list = command.name === "insertstring" && popup?.activated ? popup.completions : undefined;
  if (list?.all.some(({ value }) => value.toLowerCase() === list.filterText.toLowerCase())) {
    popup.detach();
  }
});
