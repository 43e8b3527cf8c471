// The registers, with those that the last move changed picked out.

/** @import { Register } from "../types.js" */

import { byId, element, fill, typed } from "../dom.js";
import { edits, startValues } from "../project/workspace.js";
import { view } from "../run/bench.js";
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

/** Flags that follow each other share a row. @param {Register[]} registers */
function rowsOf(registers) {
  /** @type {HTMLElement[]} */
  const rows = [];
  for (const register of registers) {
    if (register.role === "FLAG" && !rows.at(-1)?.matches(".flags")) {
      rows.push(element("div", "flags"));
    }
    if (register.role === "FLAG") {
      rows.at(-1)?.append(rowOf(register));
    } else {
      rows.push(rowOf(register));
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
  starts.placeholder = `${registers.findLast(({ role, used }) => used && role === "GENERAL")?.cell.name ?? "name"}=5`;
}

watchAll([view, preferences], draw);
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
