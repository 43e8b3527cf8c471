// The project that is open: its buffers, and which of them the editor shows.

/** @import { Document, Opened, Project } from "../types.js" */

import { Buffer } from "../editor/buffer.js";
import { notify } from "../shell/notices.js";
import { ask } from "../shell/question.js";
import { Signal } from "../signal.js";

const LINES_PER_MS = 200;

export const opened = new Signal(/** @type {Opened | undefined} */ (undefined));
export const buffers = new Signal(/** @type {Buffer[]} */ ([]));
export const active = new Signal(/** @type {Buffer | undefined} */ (undefined));
export const startValues = new Signal("");

/** Set at every change, to whether it changes the program, as moving a breakpoint does not. */
export const edits = new Signal(false);

/** @param {Document} document */
const bufferOf = (document) => new Buffer(document, (changesProgram) => edits.set(changesProgram));

/** @param {Opened} project */
export function show(project) {
  const { documents, startValues: values } = project.draft.project;
  opened.set(project);
  startValues.set(values);
  buffers.set(documents.map(bufferOf));
  active.set(buffers.value[0]);
}

/** @returns {Project} */
export function currentProject() {
  const { origin = "", machine = "" } = opened.value?.draft.project ?? {};
  const documents = buffers.value.map((buffer) => buffer.toDocument());
  return { origin, machine, documents, startValues: startValues.value };
}

/** How long to let typing go on before the whole project is sent, which for a huge one stalls the page a moment. */
export const leewayMs = () =>
  Math.floor(buffers.value.reduce((lines, { session }) => lines + session.getLength(), 0) / LINES_PER_MS);

/** @param {string} name */
export const bufferNamed = (name) => buffers.value.find((buffer) => buffer.name === name);

/** @param {Buffer} buffer */
export const isSavable = (buffer) => opened.value?.savable.includes(buffer.name) ?? false;

const EXTENSION = /(\.[^.]*)?$/;

/** @param {string} wanted */
function unusedName(wanted) {
  let name = wanted;
  for (let copy = 2; bufferNamed(name); copy++) {
    name = wanted.replace(EXTENSION, `-${copy}$1`);
  }
  return name;
}

/** Adds a source after the others. @param {Document} document */
export function add(document) {
  const buffer = bufferOf({ ...document, name: unusedName(document.name) });
  const all = buffers.value;
  buffers.set([...all.filter(({ isa }) => !isa), buffer, ...all.filter(({ isa }) => isa)]);
  active.set(buffer);
  edits.set(true);
}

export const canRename = () => active.value !== undefined && !active.value.isa && !isSavable(active.value);

export const canRemove = () => canRename() && buffers.value.filter(({ isa }) => !isa).length > 1;

export function renameActive() {
  const buffer = active.value;
  const suggestion = buffer?.name.replace(EXTENSION, "") ?? "";
  const extension = buffer?.name.slice(suggestion.length);
  ask({ heading: "Rename the file", note: `It keeps its ending, ${extension}.`, suggestion }, (answer) => {
    const name = answer.trim().endsWith(extension ?? "") ? answer.trim() : answer.trim() + extension;
    if (buffer && name !== extension && name !== buffer.name) {
      buffer.name = unusedName(name);
      buffers.set(buffers.value);
      edits.set(true);
    }
  });
}

export function removeActive() {
  const removed = active.value;
  if (removed) {
    buffers.set(buffers.value.filter((buffer) => buffer !== removed));
    active.set(buffers.value[0]);
    edits.set(true);
    notify("removed", `${removed.name} was taken out.`, { Undo: () => add(removed.toDocument()) });
  }
}

export function revertActive() {
  const buffer = active.value;
  if (buffer?.base !== undefined) {
    const before = buffer.text;
    buffer.replaceText(buffer.base);
    notify("reverted", `${buffer.name} was reverted.`, { Undo: () => buffer.replaceText(before) });
  }
}
