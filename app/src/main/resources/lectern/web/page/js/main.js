// Starts the page. Each module imported for its effect draws one part of it, from the signals that it watches.

import "./editor/completion.js";
import "./editor/listing.js";
import "./editor/marks.js";
import "./editor/tabs.js";
import "./panels/arena.js";
import "./panels/console.js";
import "./panels/frames.js";
import "./panels/instruction.js";
import "./panels/manual.js";
import "./panels/memory.js";
import "./panels/problems.js";
import "./panels/registers.js";
import "./panels/side.js";
import "./shell/splitters.js";
import "./shell/timeline.js";
import "./shell/toolbar.js";
import { openFromAddress } from "./project/opening.js";
import { settled } from "./run/bench.js";
import { loadPreferences } from "./shell/preferences.js";

/** The page stays hidden until it is complete, so that nothing jumps, but not for longer than this. */
const PATIENCE_MS = 1500;

try {
  await loadPreferences();
  await openFromAddress();
  await Promise.race([settled(), new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
} finally {
  document.body.classList.remove("loading");
}
