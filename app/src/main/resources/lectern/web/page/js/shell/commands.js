// All that the buttons and the keys do. The tooltips and the list of keys are made from this table.

/** @import { IconName } from "./icons.js" */

import { typed } from "../dom.js";
import { editor } from "../editor/editor.js";
import { download, saveFiles } from "../project/files.js";
import { showPicker, showPickerOfFiles } from "../project/picker.js";
import {
  active,
  canRemove,
  canRename,
  isSavable,
  opened,
  removeActive,
  renameActive,
  revertActive,
} from "../project/workspace.js";
import { hasEnded, view } from "../run/bench.js";
import { goBack, restart, runBack, runOrPause, step, stepOut, stepOver } from "../run/controls.js";
import { toggleTheme } from "./preferences.js";

/**
 * @typedef {object} Command
 * @property {string} title
 * @property {() => unknown} run
 * @property {string[]} [keys]
 * @property {IconName} [icon]
 * @property {() => boolean} [enabled]
 * @property {() => boolean} [shown]
 */

const isLoaded = () => view.value !== undefined;
const hasPast = () => (view.value?.step ?? 0) > 0;
const hasFuture = () => isLoaded() && !hasEnded();
const hasCalls = () => opened.value?.grouping !== "RIVALS";

/** @type {Record<string, Command>} */
export const COMMANDS = {
  run: { title: "Run or pause", keys: ["F8", "Ctrl+Enter"], icon: "run", run: runOrPause, enabled: isLoaded },
  "run-back": {
    title: "Run back to a breakpoint",
    keys: ["Shift+F8"],
    icon: "run-back",
    run: runBack,
    enabled: hasPast,
  },
  step: { title: "Step", keys: ["F10"], icon: "step", run: step, enabled: hasFuture },
  back: { title: "Step back", keys: ["Shift+F10"], icon: "back", run: goBack, enabled: hasPast },
  over: { title: "Step over a call", keys: ["F7"], icon: "over", run: stepOver, enabled: hasFuture, shown: hasCalls },
  out: {
    title: "Step out of this call",
    keys: ["Shift+F7"],
    icon: "out",
    run: stepOut,
    enabled: () => hasFuture() && (view.value?.stack.depth ?? 0) > 1,
    shown: hasCalls,
  },
  restart: { title: "Restart", keys: ["F4"], icon: "restart", run: restart, enabled: isLoaded },
  breakpoint: {
    title: "Set or clear a breakpoint",
    keys: ["F9"],
    run: () => active.value?.toggleBreakpoint(editor.getCursorPosition().row),
  },
  open: { title: "Open an example or a draft", keys: ["Ctrl+O"], icon: "open", run: showPicker },
  save: {
    title: "Save the files",
    keys: ["Ctrl+S"],
    run: saveFiles,
    shown: () => active.value !== undefined && isSavable(active.value),
  },
  add: { title: "Add a file", icon: "add", run: showPickerOfFiles, shown: () => opened.value?.grouping !== "SINGLE" },
  rename: { title: "Rename this file", icon: "rename", run: renameActive, shown: canRename },
  remove: { title: "Take this file out of the program", icon: "remove", run: removeActive, shown: canRemove },
  revert: {
    title: "Revert this file",
    icon: "revert",
    run: revertActive,
    enabled: () => active.value?.base !== undefined && active.value.isEdited,
  },
  download: { title: "Download this file", icon: "download", run: () => active.value && download(active.value) },
  theme: { title: "Light or dark", icon: "theme", run: toggleTheme },
  help: { title: "List the keys", keys: ["F1"], icon: "help", run: () => typed("help", HTMLDialogElement).showModal() },
  close: {
    title: "Close",
    icon: "close",
    run: () => document.querySelector("dialog[open]")?.closest("dialog")?.close(),
  },
};

/** What the editor and the panels do by themselves. */
export const OTHER_KEYS = [
  { title: "Complete a word", keys: ["Ctrl+Space"] },
  { title: "Find, replace", keys: ["Ctrl+F", "Ctrl+H"] },
  { title: "Comment lines out", keys: ["Ctrl+/"] },
  { title: "Leave the editor, enter it", keys: ["Esc", "Enter"] },
  { title: "On a value: go to the step that wrote it", keys: ["Click", "Enter"] },
  { title: "On a value: change it", keys: ["Right click", "F2"] },
  { title: "In the console: end the input", keys: ["Ctrl+D"] },
];
