// The list of errors and warnings. It takes the console's place while errors keep the program from running.

/** @import { Problem } from "../types.js" */

import { button, byId, element, fill } from "../dom.js";
import { reveal } from "../editor/editor.js";
import { build, isStale } from "../run/bench.js";
import { running } from "../run/controls.js";
import { arrowKeysChoose, markTab } from "../shell/choosers.js";

const PANELS = ["console", "problems"];

const list = byId("problems");
let hadErrors = false;

/** @param {string} chosen */
export function choosePanel(chosen) {
  for (const name of PANELS) {
    markTab(byId(`${name}-tab`), name === chosen);
    byId(name).hidden = name !== chosen;
  }
}

/** @param {Problem} problem */
export const problemButton = ({ isError, file, start, message, help }) =>
  button(
    `problem ${isError ? "error" : "warning"}`,
    () => reveal(file, start ?? { row: 0, column: 0 }),
    element("b", "", isError ? "Error" : "Warning"),
    element("span", "place", start ? `${file}:${start.row + 1}` : file),
    element("span", "message", message),
    help !== "" && element("span", "help", help),
  );

build.watch((built) => {
  const problems = built?.problems ?? [];
  const hasErrors = problems.some(({ isError }) => isError);
  fill(list, ...problems.map(problemButton), problems.length === 0 && element("p", "empty", "No problems."));
  byId("problem-count").textContent = problems.length > 0 ? String(problems.length) : "";
  byId("problem-count").className = `count ${hasErrors ? "error" : "warning"}`;
  if (hasErrors !== hadErrors) {
    choosePanel(hasErrors ? "problems" : "console");
  }
  hadErrors = hasErrors;
});

isStale.watch((stale) => list.classList.toggle("stale", stale));
running.watch((isRunning) => isRunning && choosePanel("console"));

for (const name of PANELS) {
  byId(`${name}-tab`).addEventListener("click", () => choosePanel(name));
}
arrowKeysChoose(byId("dock-tabs"));
choosePanel("console");
