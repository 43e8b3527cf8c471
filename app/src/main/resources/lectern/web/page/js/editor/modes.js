// Ace's colouring rules: for assembly, made from the machine's instruction table, and for ISA files.

/** @import { Ace } from "ace-builds" */
/** @import { Language } from "../types.js" */
/** @typedef {{ token?: string | string[] | ((word: string) => string), regex?: string, next?: string, defaultToken?: string }} Rule */

import { ace } from "./ace.js";

const { Mode } = ace.require("ace/mode/text");
const { TextHighlightRules } = ace.require("ace/mode/text_highlight_rules");

/** What counts as a word, here and wherever the editor looks for one. */
export const WORD = "[A-Za-z_.@][\\w.]*";

const NUMBER = { token: "number", regex: "\\b\\d\\w*" };
const BLOCK_COMMENT = { token: "comment", regex: "/\\*", next: "comment" };

/** @param {string} text */
const literally = (text) => text.replaceAll(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

/** @param {string} quote */
const quoted = (quote) => ({ token: "string", regex: `${quote}(?:\\\\.|[^\\\\${quote}])*${quote}?` });

/**
 * @param {Rule[]} start
 * @param {string | undefined} lineComment
 * @returns {Ace.SyntaxMode}
 */
function modeOf(start, lineComment) {
  const rules = new TextHighlightRules();
  rules.$rules = { start, comment: [{ token: "comment", regex: "\\*/", next: "start" }, { defaultToken: "comment" }] };
  return Object.assign(new Mode(), { $highlightRules: rules, lineCommentStart: lineComment });
}

/** @param {Language} language */
export function assemblyMode({ syntax, registerPattern, keywords, entries }) {
  const kinds = new Map([
    ...keywords.map(({ word }) => /** @type {const} */ ([word.toLowerCase(), "directive"])),
    ...entries.flatMap(({ mnemonics }) =>
      mnemonics.map((word) => /** @type {const} */ ([word.toLowerCase(), "mnemonic"])),
    ),
  ]);
  return modeOf(
    [
      ...syntax.lineComments.map((opening) => ({ token: "comment", regex: `${literally(opening)}.*` })),
      ...(syntax.blockComments ? [BLOCK_COMMENT] : []),
      ...[...syntax.quotes].map(quoted),
      { token: "label", regex: `&?${WORD}:` },
      { token: "register", regex: `(?:${registerPattern})(?!\\w)` },
      { token: "name", regex: `&${WORD}` },
      { token: (word) => kinds.get(word.toLowerCase()) ?? "name", regex: WORD },
      NUMBER,
    ],
    syntax.lineComments[0],
  );
}

export const isaMode = modeOf(
  [
    { token: "comment", regex: "^#.*|//.*" },
    BLOCK_COMMENT,
    { token: "label", regex: "^0[xX]\\w+|^[A-Za-z_.][\\w.]*" },
    { token: "mnemonic", regex: `^[:@]\\s*${WORD}` },
    { token: "register", regex: `%${WORD}|\\bULM_\\w+` },
    { token: "directive", regex: "\\bulm_\\w+" },
    { token: "mnemonic", regex: "\\b(?:if|else|for|while|do|switch|case|default|break|continue|return)\\b" },
    quoted('"'),
    quoted("'"),
    { token: "name", regex: WORD },
    NUMBER,
  ],
  "#",
);
