// The manual's entry for the instruction under the cursor, or else the machine's overview with all its instructions.

/** @import { Entry, Keyword, Language } from "../types.js" */

import { button, byId, element, fill } from "../dom.js";
import { cursorRow, editor, reveal } from "../editor/editor.js";
import { lineAt } from "../editor/listing.js";
import { active, buffers } from "../project/workspace.js";
import { build, isStale, language, view } from "../run/bench.js";
import { running } from "../run/controls.js";
import { watchAll } from "../signal.js";
import { bitFields } from "./bit-fields.js";

/** The line of an ISA file that starts an instruction. */
const OPCODE_LINE = /^0x[\da-f]+/i;

const panel = byId("manual");

/** @type {(Entry | Keyword)[] | undefined} */
let shown;

/**
 * @param {Language} table
 * @param {string} word
 */
function topicsOf({ entries, keywords }, word) {
  const matches = (/** @type {string} */ other) => other.toLowerCase() === word.toLowerCase();
  return [
    ...entries.filter(({ mnemonics }) => mnemonics.some(matches)),
    ...keywords.filter((key) => matches(key.word)),
  ];
}

/**
 * @param {Language} table
 * @param {number} row
 */
function topicsAt(table, row) {
  const { session } = editor;
  if (active.value?.isa) {
    const opcode = OPCODE_LINE.exec(session.getLines(0, row).findLast((line) => OPCODE_LINE.test(line)) ?? "");
    return table.entries.filter((entry) => opcode && entry.opcode === Number(opcode[0]));
  }
  const word = session.getTokens(row).find(({ type }) => type === "mnemonic" || type === "directive");
  const topics = word ? topicsOf(table, word.value) : [];
  // Of the opcodes that share a mnemonic, the one that the line was assembled to comes first.
  const assembled = isStale.value ? undefined : table.entries[lineAt(row)?.entry ?? -1];
  return topics.sort((a, b) => Number(b === assembled) - Number(a === assembled));
}

/** @param {Entry} entry */
function linkToIsa({ opcode }) {
  const isa = buffers.value.find((buffer) => buffer.isa);
  const go = () => {
    const row = isa?.text.split("\n").findIndex((line) => Number(OPCODE_LINE.exec(line)?.[0]) === opcode) ?? -1;
    reveal(isa?.name ?? "", { row: Math.max(row, 0), column: 0 });
  };
  return isa && button("link", go, "Edit in the ISA");
}

/** @param {Entry | Keyword} topic */
function articleOf(topic) {
  const isEntry = "notations" in topic;
  return element(
    "article",
    "",
    isEntry && linkToIsa(topic),
    element("h3", "", isEntry ? topic.notations.join("\n") : topic.usage),
    topic.documentation !== "" && element("p", "", topic.documentation),
    isEntry && topic.effect.length > 0 && element("pre", "", topic.effect.join("\n")),
    isEntry && topic.fields.length > 0 && bitFields(topic.fields),
  );
}

/** @param {Language} table */
function indexOf(table) {
  const words = new Set([
    ...table.entries.flatMap(({ mnemonics }) => mnemonics),
    ...table.keywords.map(({ word }) => word),
  ]);
  return [
    element("div", "words", ...[...words].map((word) => button("", () => show(topicsOf(table, word)), word))),
    ...table.overview.map((paragraph) => element("p", "", paragraph)),
  ];
}

/** @param {(Entry | Keyword)[]} topics */
function show(topics) {
  const isSame = shown?.length === topics.length && shown.every((topic, i) => topic === topics[i]);
  if (language.value && !isSame) {
    shown = topics;
    fill(panel, ...(topics.length > 0 ? topics.map(articleOf) : indexOf(language.value)));
    panel.scrollTop = 0;
    byId("manual-index").hidden = topics.length === 0;
  }
}

language.watch(() => {
  shown = undefined;
});

// Ace tells of a move of the cursor before it has coloured the line afresh.
const update = () => queueMicrotask(() => language.value && show(topicsAt(language.value, cursorRow.value)));
watchAll([cursorRow, build], update);

let explainedStep = 0;

// After a move it is the next instruction that wants explaining, until the cursor moves again.
watchAll([view, running], () => {
  const { step = 0, next = [] } = view.value ?? {};
  const place = next.find((instruction) => instruction.place?.file === active.value?.name)?.place;
  if (!running.value && step !== explainedStep) {
    explainedStep = step;
    if (place && language.value && !isStale.value) {
      show(topicsAt(language.value, place.line - 1));
    }
  }
});

byId("manual-index").addEventListener("click", () => show([]));
