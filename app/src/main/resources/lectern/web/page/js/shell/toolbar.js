// Ties the commands to their buttons and keys, and keeps the bar at the top up to date.

import { byId, element, fill } from "../dom.js";
import { active, buffers, edits, opened } from "../project/workspace.js";
import { isStale, settled, view } from "../run/bench.js";
import { running } from "../run/controls.js";
import { watchAll } from "../signal.js";
import { segments } from "./choosers.js";
import { COMMANDS, OTHER_KEYS } from "./commands.js";
import { icon } from "./icons.js";
import { prefer, preferences } from "./preferences.js";

for (const button of document.querySelectorAll("button")) {
  const command = COMMANDS[button.dataset.command ?? ""];
  if (!command) {
    continue;
  }
  button.title = command.keys ? `${command.title} (${command.keys[0]})` : command.title;
  if (!button.textContent) {
    button.ariaLabel = command.title;
  }
  if (command.icon) {
    button.prepend(icon(command.icon));
  }
  button.addEventListener("click", () => perform(command));
  watchAll([view, active, edits], () => {
    // A button that is truly disabled would drop the keyboard's focus.
    button.ariaDisabled = String(command.enabled?.() === false);
    button.hidden = command.shown?.() === false;
  });
}

/** @param {import("./commands.js").Command} command */
async function perform(command) {
  // What the last build did not allow, the text as it is now may.
  if (command.enabled?.() === false && isStale.value) {
    await settled();
  }
  if (command.enabled?.() !== false) {
    await command.run();
  }
}

/** @param {KeyboardEvent} event */
function nameOfKey(event) {
  const key = event.key.length === 1 ? event.key.toUpperCase() : event.key;
  const modifiers = [(event.ctrlKey || event.metaKey) && "Ctrl", event.altKey && "Alt", event.shiftKey && "Shift"];
  return [...modifiers.filter(Boolean), key].join("+");
}

// The keys are caught on their way down, before the editor sees them.
addEventListener(
  "keydown",
  (event) => {
    const command = Object.values(COMMANDS).find(({ keys }) => event.key && keys?.includes(nameOfKey(event)));
    if (command) {
      event.preventDefault();
      event.stopPropagation();
      if (!document.querySelector("dialog[open]")) {
        perform(command);
      }
    }
  },
  { capture: true },
);

for (const dialog of document.querySelectorAll("dialog")) {
  // The backdrop counts as the dialog itself; its content does not.
  dialog.addEventListener("mousedown", (event) => event.target === dialog && dialog.close());
}

fill(
  byId("keys"),
  ...[...Object.values(COMMANDS), ...OTHER_KEYS].flatMap(({ title, keys }) =>
    keys ? [element("dt", "", title), element("dd", "", ...keys.map((key) => element("kbd", "", key)))] : [],
  ),
);

running.watch((isRunning) => {
  const button = byId("run");
  button.querySelector("svg")?.replaceWith(icon(isRunning ? "pause" : "run"));
  byId("run-label").textContent = isRunning ? "Pause" : "Run";
});

buffers.watch((all) => {
  const title = all.flatMap((buffer) => (buffer.isa ? [] : buffer.name)).join(", ");
  byId("machine").textContent = opened.value?.draft.project.machine ?? "";
  byId("title").textContent = title;
  document.title = `${title} · Lectern`;
});

const showRadix = segments(byId("radix"), (radix) => prefer({ radix }));
preferences.watch(({ radix }) => showRadix(radix));
