// The tabs of the files, and the word beside them on whether the work is safe.

/** @import { Buffer } from "./buffer.js" */

import { button, byId, element, fill } from "../dom.js";
import { playerClass } from "../panels/players.js";
import { keeping } from "../project/drafts.js";
import { active, buffers, isSavable, opened } from "../project/workspace.js";
import { build } from "../run/bench.js";
import { arrowKeysChoose, markTab } from "../shell/choosers.js";
import { watchAll } from "../signal.js";

const tabs = byId("tabs");

/**
 * @param {Buffer} buffer
 * @param {number} index
 */
function tabOf(buffer, index) {
  const errors = build.value?.problems.filter(({ file, isError }) => isError && file === buffer.name).length ?? 0;
  const tab = button(
    buffer.isEdited && (buffer.isa || isSavable(buffer)) ? "edited" : "",
    () => active.set(buffer),
    opened.value?.grouping === "RIVALS" && element("span", `swatch ${playerClass(index)}`),
    buffer.name,
    element("span", `count ${errors ? "error" : ""}`, errors ? String(errors) : ""),
  );
  tab.role = "tab";
  markTab(tab, buffer === active.value);
  return tab;
}

function standing() {
  const savable = buffers.value.filter(isSavable);
  if (keeping.value === "failed") {
    return "Not kept";
  }
  if (active.value && savable.includes(active.value)) {
    return savable.some((buffer) => buffer.isEdited) ? "Unsaved, draft kept" : "Saved";
  }
  return keeping.value === "untouched" ? "" : "Draft kept";
}

watchAll([active, build, keeping], () => {
  fill(tabs, ...buffers.value.map(tabOf));
  byId("kept").textContent = standing();
  byId("kept").dataset.state = keeping.value;
});
arrowKeysChoose(tabs);
