// The instruction that the next step executes, as text and as bit fields.

import { byId, element, fill } from "../dom.js";
import { active } from "../project/workspace.js";
import { view } from "../run/bench.js";
import { preferences } from "../shell/preferences.js";
import { watchAll } from "../signal.js";
import { bitFields } from "./bit-fields.js";

watchAll([view, active, preferences], () => {
  if (!view.value) {
    return;
  }
  // Where several players move at once, it is that of the player whose tab is open.
  const { next } = view.value;
  const shown = next.find(({ place }) => place?.file === active.value?.name) ?? next[0];
  byId("next").textContent = shown?.text ?? "";
  byId("next-address").textContent = shown ? `at ${shown.address}` : "";
  const absent = shown ? "This machine has no encoding." : "No instruction comes next.";
  fill(byId("encoding"), shown?.fields.length ? bitFields(shown.fields) : element("p", "empty", absent));
});
