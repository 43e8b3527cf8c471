// A value in a register or in memory, as a button that leads to the step that wrote it.

/** @import { Cell, Value } from "../types.js" */

import { button, indexOfFocus } from "../dom.js";
import { goToWriter, setValue } from "../run/controls.js";
import { inRadix } from "../shell/preferences.js";
import { ask } from "../shell/question.js";

/** A value in the chosen radix, written so that it needs nothing else to tell which. @param {Value} value */
export function byItself(value) {
  const digits = value.hex.replace(/^0+(?=.)/, "");
  return inRadix({ ...value, hex: /^\d$/.test(digits) ? digits : `0x${digits}` });
}

/** @param {Cell} cell */
function askForValue({ name, location, value }) {
  const note = "A number, a label or a formula. The steps after this one are forgotten.";
  ask({ heading: `Set ${name}`, note, suggestion: byItself(value) }, (text) => setValue(location, text));
}

/**
 * @param {Cell} cell
 * @param {string} text
 */
export function valueButton(cell, text = inRadix(cell.value)) {
  const { name, value, changed } = cell;
  const classes = `value${changed ? " changed" : ""}${value.decimal === "0" ? " zero" : ""}`;
  const made = button(classes, () => goToWriter(cell.location), text);
  made.ariaLabel = `${name} = ${value.decimal}`;
  made.title = `${made.ariaLabel} (0x${value.hex})\nClick: go to the step that wrote it\nRight click: change it`;
  made.tabIndex = -1;
  made.addEventListener("contextmenu", (event) => {
    event.preventDefault();
    askForValue(cell);
  });
  made.addEventListener("keydown", (event) => event.key === "F2" && askForValue(cell));
  return made;
}

/** @param {Cell} cell */
export const loneValueButton = (cell) => valueButton(cell, byItself(cell.value));

/**
 * Makes a panel of values one stop for the Tab key, inside which the arrow keys move.
 * @param {HTMLElement} panel
 * @param {(way: number) => void} atEdge hears of a move up (-1) or down (1) that found no value
 */
export function arrowKeysMove(panel, atEdge = () => undefined) {
  panel.tabIndex = 0;
  panel.addEventListener("keydown", (event) => {
    const across = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const down = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!across && !down) {
      return;
    }
    event.preventDefault();
    const all = [...panel.querySelectorAll("button")];
    const index = indexOfFocus(all);
    const here = all[index];
    const next = here && down ? nearest(all, here, down) : all[here ? index + (across ?? 0) : 0];
    if (next) {
      next.focus();
    } else if (down) {
      atEdge(down);
    }
  });
}

/**
 * @param {HTMLElement[]} all
 * @param {HTMLElement} here
 * @param {number} way
 */
function nearest(all, here, way) {
  const from = here.getBoundingClientRect();
  const distances = all.map((other) => {
    const to = other.getBoundingClientRect();
    const ahead = (to.top - from.top) * way;
    return ahead > 1 ? 1000 * ahead + Math.abs(to.right - from.right) : Number.POSITIVE_INFINITY;
  });
  const least = Math.min(...distances);
  return Number.isFinite(least) ? all[distances.indexOf(least)] : undefined;
}
