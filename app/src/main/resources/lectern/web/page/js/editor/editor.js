// The editor itself, which shows the active buffer in the colours of its language.

/** @import { Position } from "../types.js" */

import { byId } from "../dom.js";
import { active, bufferNamed, buffers } from "../project/workspace.js";
import { language } from "../run/bench.js";
import { Signal, watchAll } from "../signal.js";
import { ace } from "./ace.js";
import { assemblyMode, isaMode } from "./modes.js";

export const editor = ace.edit(byId("editor"));

// The stylesheet has the colours, so Ace gets a theme with none.
editor.setOptions(
  /** @type {object} */ ({
    theme: { cssClass: "lectern" },
    fontSize: "var(--code-size)",
    showPrintMargin: false,
    showFoldWidgets: false,
    displayIndentGuides: false,
    enableKeyboardAccessibility: true,
    scrollPastEnd: 0.3,
  }),
);
editor.renderer.setScrollMargin(6, 0, 0, 0);

// These would load parts of Ace that the page does not use.
for (const name of ["showSettingsMenu", "goToNextError", "goToPreviousError", "openCommandPallete", "gotoline"]) {
  editor.commands.removeCommand(name);
}

// Ace's own commands fetch the search box first, and what is typed meanwhile would go into the program.
const { Search } = ace.require("ace/ext/searchbox");
for (const name of ["find", "replace"]) {
  Object.assign(editor.commands.byName[name] ?? {}, { exec: () => Search(editor, name === "replace") });
}

for (const scrollbar of editor.container.querySelectorAll(".ace_scrollbar")) {
  scrollbar.setAttribute("tabindex", "-1");
}

/** The row of the cursor. */
export const cursorRow = new Signal(0);

editor.on("changeSelection", () => cursorRow.set(editor.getCursorPosition().row));
new ResizeObserver(() => editor.resize()).observe(editor.container);

active.watch((buffer) => {
  if (buffer) {
    editor.setSession(buffer.session);
    editor.textInput.getElement().ariaLabel = buffer.name;
    cursorRow.set(editor.getCursorPosition().row);
  }
});

watchAll([buffers, language], () => {
  const assembly = language.value && assemblyMode(language.value);
  for (const buffer of buffers.value) {
    buffer.session.setMode(buffer.isa ? isaMode : (assembly ?? "ace/mode/text"));
  }
});

/**
 * Brings a row into view, moving the text only if it must.
 * @param {string} file
 * @param {number} row
 */
export function scrollTo(file, row) {
  const buffer = bufferNamed(file);
  if (buffer && buffer !== active.value) {
    active.set(buffer);
    editor.resize(true);
  }
  const { renderer } = editor;
  const top = editor.session.documentToScreenRow(row, 0) * renderer.lineHeight - editor.session.getScrollTop();
  if (buffer && (top < 0 || top + 2 * renderer.lineHeight > renderer.scroller.clientHeight)) {
    editor.scrollToLine(row, true, false, () => undefined);
  }
}

/**
 * Puts the cursor at a place.
 * @param {string} file
 * @param {Position} position
 */
export function reveal(file, position) {
  if (bufferNamed(file)) {
    scrollTo(file, position.row);
    editor.clearSelection();
    editor.moveCursorToPosition(position);
    editor.focus();
  }
}

editor.renderer.container.querySelector(".ace_gutter")?.addEventListener(
  "mousedown",
  (event) => {
    if (event instanceof MouseEvent && event.button === 0 && !active.value?.isa) {
      // Ace would select the line.
      event.stopPropagation();
      event.preventDefault();
      const { row } = editor.renderer.screenToTextCoordinates(event.clientX, event.clientY);
      active.value?.toggleBreakpoint(row);
    }
  },
  { capture: true },
);
