// A window on memory. The address space may be too large for a scroll bar, so the wheel and the keys move the window.

/** @import { Row } from "../types.js" */

import { byId, element, fill, typed } from "../dom.js";
import { opened } from "../project/workspace.js";
import { act, memoryWindow, settled, view } from "../run/bench.js";
import { segments } from "../shell/choosers.js";
import { preferences } from "../shell/preferences.js";
import { watchAll } from "../signal.js";
import { arrowKeysMove, valueButton } from "./values.js";

const ROW_PIXELS = 21;

const panel = byId("memory");
const at = typed("memory-at", HTMLInputElement);
let isWaiting = false;

/**
 * Changes the window. Changes that come faster than the server's answers share one request.
 * @param {Partial<typeof memoryWindow>} changes
 */
async function look(changes) {
  Object.assign(memoryWindow, changes);
  if (!isWaiting) {
    isWaiting = true;
    await settled().finally(() => {
      isWaiting = false;
    });
    await act({ action: "LOOK" });
  }
}

/** @param {number} rows */
const scroll = (rows) => look({ scroll: memoryWindow.scroll + rows });

/** @param {string} text */
export function showMemoryAt(text) {
  at.value = text;
  look({ at: text });
}

/** @param {Row} row */
const rowOf = ({ address, cells, text, label }) =>
  element(
    "div",
    "row",
    element("span", "address", address),
    element("span", "cells", ...cells.map((cell) => valueButton(cell))),
    text !== "" && element("span", "text", text),
    element("span", "label", label),
  );

watchAll([view, preferences], () => {
  if (!view.value) {
    return;
  }
  const { memory } = view.value;
  byId("memory-panel").hidden = !memory;
  if (memory) {
    const digits = Math.ceil(memory.cellBits / (preferences.value.radix === "decimal" ? Math.log2(10) : 4));
    panel.style.setProperty("--digits", String(digits));
    panel.style.setProperty("--row", `${ROW_PIXELS}px`);
    byId("grain").hidden = !memory.hasWords;
    at.ariaInvalid = String(memory.problem !== undefined);
    fill(panel, ...(memory.problem ? [element("p", "empty", memory.problem)] : memory.rows.map(rowOf)));
  }
});

const showGrain = segments(byId("grain"), (grain) => {
  showGrain(grain);
  look({ inWords: grain === "words" });
});
showGrain("cells");

opened.watch(() => {
  at.value = "";
});
at.addEventListener("input", () => showMemoryAt(at.value));

let unusedPixels = 0;
panel.addEventListener(
  "wheel",
  (event) => {
    unusedPixels += event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY / 2 : event.deltaY * ROW_PIXELS;
    const rows = Math.trunc(unusedPixels / ROW_PIXELS);
    unusedPixels -= rows * ROW_PIXELS;
    scroll(rows);
  },
  { passive: true },
);
panel.addEventListener("keydown", (event) => {
  const way = { PageUp: -1, PageDown: 1 }[event.key];
  if (way) {
    scroll(way * memoryWindow.rows);
  }
});
arrowKeysMove(panel, scroll);

new ResizeObserver(() => {
  const rows = Math.floor(panel.clientHeight / ROW_PIXELS);
  if (rows > 0 && rows !== memoryWindow.rows) {
    look({ rows });
  }
}).observe(panel);
