// The registers, with those that the last move changed picked out.

/** @import { Register } from "../types.js" */

import { byId, element, fill, typed } from "../dom.js";
import { edits, startValues } from "../project/workspace.js";
import { view } from "../run/bench.js";
import { running } from "../run/controls.js";
import { preferences } from "../shell/preferences.js";
import { watchAll } from "../signal.js";
import { arrowKeysMove, loneValueButton } from "./values.js";

const panel = byId("registers");
const all = typed("all-registers", HTMLInputElement);
const starts = typed("start-values", HTMLInputElement);

/** @param {Register} register */
const rowOf = ({ cell, aliases }) =>
  element(
    "div",
    "register",
    element("span", "name", cell.name),
    aliases !== "" && element("span", "aliases", aliases),
    loneValueButton(cell),
  );

/** Flags share a row, which follows the program counter that they come after. @param {Register[]} registers */
function rowsOf(registers) {
  /** @type {HTMLElement[]} */
  const rows = [];
  let afterCounter = 0;
  for (const register of registers) {
    if (register.role === "FLAG") {
      if (!rows[afterCounter]?.matches(".flags")) {
        rows.splice(afterCounter, 0, element("div", "flags"));
      }
      rows[afterCounter]?.append(rowOf(register));
    } else {
      rows.push(rowOf(register));
      afterCounter = register.role === "PROGRAM_COUNTER" ? rows.length : afterCounter;
    }
  }
  return rows;
}

function draw() {
  const registers = view.value?.registers;
  if (!registers) {
    return;
  }
  const shown = registers.filter(({ used }) => used || all.checked);
  const widest = Math.max(...registers.map(({ bits }) => bits));
  panel.dataset.size = widest > 32 ? "wide" : widest > 16 ? "middle" : "narrow";
  fill(panel, ...rowsOf(shown));
  byId("all-registers-label").hidden = registers.every(({ used }) => used);
  const general = registers.filter(({ role }) => role === "GENERAL");
  const example = general.findLast(({ used }) => used) ?? general.at(1);
  starts.placeholder = `e.g. ${example?.cell.name ?? "name"}=5`;
}

watchAll([view, preferences], draw);

// A change that is scrolled out of sight would be no news.
view.watch(() => {
  const changed = panel.querySelector(":not(.flags) > .register > .changed");
  if (changed instanceof HTMLElement && !running.value) {
    const least = changed.offsetTop + changed.offsetHeight - panel.clientHeight;
    panel.scrollTop = Math.min(Math.max(panel.scrollTop, least), changed.offsetTop);
  }
});
all.addEventListener("change", draw);
arrowKeysMove(panel);

startValues.watch((text) => {
  if (starts.value !== text) {
    starts.value = text;
  }
});
starts.addEventListener("input", () => {
  startValues.set(starts.value);
  edits.set(true);
});
