// One file as it is being edited: its text, its undo history and its breakpoints.

/** @import { Ace } from "ace-builds" */
/** @import { Document } from "../types.js" */

import { ace } from "./ace.js";

const TAB_SIZE = 8;

export class Buffer {
  #onChange;
  /** The lines joined, until they next change. @type {string | undefined} */
  #text;
  /** Rows, counted from 0. @type {Set<number>} */
  #breakpoints = new Set();

  /**
   * @param {Document} document
   * @param {(changesProgram: boolean) => void} onChange
   */
  constructor(document, onChange) {
    this.name = document.name;
    this.isa = document.isa;
    this.base = document.base;
    this.#onChange = onChange;
    this.session = new ace.EditSession(document.text);
    this.session.setUndoManager(new ace.UndoManager());
    this.session.setOptions({ useWorker: false, newLineMode: "unix", tabSize: TAB_SIZE, useSoftTabs: false });
    this.session.setUseWrapMode(document.isa);
    this.#setBreakpoints(document.breakpoints.map((line) => line - 1));
    this.session.on("change", (/** @type {Ace.Delta} */ delta) => {
      this.#text = undefined;
      this.#moveBreakpoints(delta);
      onChange(true);
    });
  }

  get text() {
    this.#text ??= this.session.getValue();
    return this.#text;
  }

  get isEdited() {
    return this.text !== (this.base ?? "");
  }

  /** Counted from 1. */
  get breakpointLines() {
    return [...this.#breakpoints].map((row) => row + 1);
  }

  /** @returns {Document} */
  toDocument() {
    const { name, text, base, isa, breakpointLines } = this;
    return { name, text, base, isa, breakpoints: breakpointLines };
  }

  /** Replaces the whole text in a way that can be undone, leaving cursor and breakpoints on their rows. @param {string} text */
  replaceText(text) {
    const rows = [...this.#breakpoints];
    const { row, column } = this.session.selection.getCursor();
    this.session.getDocument().setValue(text);
    this.session.selection.moveCursorTo(row, column, false);
    this.session.selection.clearSelection();
    this.#setBreakpoints(rows);
  }

  /** Takes note of what the file holds now. @param {string} base */
  rebase(base) {
    if (base !== this.base) {
      this.base = base;
      this.#onChange(false);
    }
  }

  /** @param {number} row */
  toggleBreakpoint(row) {
    if (!this.isa) {
      const others = [...this.#breakpoints].filter((other) => other !== row);
      this.#setBreakpoints(this.#breakpoints.has(row) ? others : [...others, row]);
      this.#onChange(false);
    }
  }

  /** @param {number[]} rows */
  #setBreakpoints(rows) {
    this.#breakpoints = new Set(rows.filter((row) => row < this.session.getLength()));
    this.session.setBreakpoints([...this.#breakpoints]);
  }

  /** Keeps each breakpoint with its line's text, and drops it when the line goes. @param {Ace.Delta} delta */
  #moveBreakpoints({ action, start, end, lines }) {
    const count = end.row - start.row;
    if (count === 0) {
      return;
    }
    const isBeforeText = this.session.getLine(start.row).slice(0, start.column).trim() === "";
    const firstMoved = isBeforeText ? start.row : start.row + 1;
    const rows = [...this.#breakpoints];
    if (action === "insert") {
      this.#setBreakpoints(rows.map((row) => (row >= firstMoved ? row + count : row)));
    } else {
      const firstKept = lines.at(-1)?.trim() ? end.row + 1 : end.row;
      const kept = rows.filter((row) => row < firstMoved || row >= firstKept);
      this.#setBreakpoints(kept.map((row) => (row >= end.row ? row - count : row)));
    }
  }
}
