// The calls under way, the innermost first, each with its symbols.

/** @import { Frame } from "../types.js" */

import { button, byId, element, fill, grouped } from "../dom.js";
import { reveal } from "../editor/editor.js";
import { view } from "../run/bench.js";
import { preferences } from "../shell/preferences.js";
import { watchAll } from "../signal.js";
import { arrowKeysMove, loneValueButton } from "./values.js";

const panel = byId("frames");

/** @param {Frame} frame */
function cardOf({ name, place, variables }) {
  const symbols = variables.map((cell) =>
    element(
      "span",
      "symbol",
      element("span", "name", cell.name),
      loneValueButton(cell),
      element("span", "address", `@${cell.location}`),
    ),
  );
  const link =
    place && button("link", () => reveal(place.file, { row: place.line - 1, column: 0 }), `line ${place.line}`);
  if (link) {
    link.title = place.file;
    link.tabIndex = -1;
  }
  return element("div", "frame", element("b", "", name), link, element("div", "symbols", ...symbols));
}

watchAll([view, preferences], () => {
  if (!view.value) {
    return;
  }
  const { stack, memory, arena } = view.value;
  const { frames, depth } = stack;
  const section = byId("frames-panel");
  section.hidden = !memory || arena !== undefined;
  section.classList.toggle("large", stack.isMachines);
  byId("depth").textContent = depth > 1 ? `${grouped(depth)} deep` : "";
  const more = depth - frames.length;
  fill(panel, ...frames.map(cardOf), more > 0 && element("p", "empty", `and ${grouped(more)} more`));
});
arrowKeysMove(panel);
