// The column beside the editor that gives each line's address and encoding.

/** @import { Line } from "../types.js" */

import { byId, element, fill } from "../dom.js";
import { active, opened } from "../project/workspace.js";
import { build, isStale } from "../run/bench.js";
import { watchAll } from "../signal.js";
import { editor } from "./editor.js";

const listing = byId("listing");

/** By file, then by row. @type {Map<string, Map<number, Line>>} */
let files = new Map();

/** In characters. It only grows, so that the editor beside it keeps its size while a line is half typed. */
let width = 0;

opened.watch(() => {
  width = 0;
});

build.watch((built) => {
  files = new Map();
  for (const { file, lines } of built?.listings ?? []) {
    files.set(file, new Map(lines.map((line) => [line.line - 1, line])));
    width = lines.reduce((most, { address, bytes }) => Math.max(most, address.length + bytes.length), width);
  }
  listing.style.setProperty("--characters", String(width));
});

/** What a row of the active buffer was assembled to. @param {number} row */
export const lineAt = (row) => files.get(active.value?.name ?? "")?.get(row);

function draw() {
  const { renderer, session } = editor;
  const rows = [];
  for (let row = renderer.getFirstVisibleRow(); row <= renderer.getLastVisibleRow(); row++) {
    const line = lineAt(row);
    if (line) {
      const shown = element("div", "", element("span", "address", line.address), line.bytes);
      shown.title = line.bytes;
      shown.style.top = `${row * renderer.lineHeight - session.getScrollTop()}px`;
      shown.style.lineHeight = `${renderer.lineHeight}px`;
      rows.push(shown);
    }
  }
  fill(listing, ...rows);
}

watchAll([build, active, isStale], () => {
  listing.hidden = active.value?.isa ?? false;
  listing.classList.toggle("stale", isStale.value);
  draw();
});
editor.renderer.on("afterRender", draw);
listing.addEventListener("wheel", (event) => editor.renderer.scrollBy(0, event.deltaY), { passive: true });
