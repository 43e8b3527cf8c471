// The files named on the command line: saving them, and noticing when another program changes them.

/** @import { Buffer } from "../editor/buffer.js" */

import { CONFLICT, call, Refusal } from "../api.js";
import { element } from "../dom.js";
import { dismiss, notify } from "../shell/notices.js";
import { bufferNamed, buffers, isSavable, leewayMs, opened } from "./workspace.js";

const POLL_MS = 2000;
const MAX_POLLED_LEEWAY_MS = 250;

/** For each buffer, the text on disk that the user has been asked about. @type {WeakMap<Buffer, string | undefined>} */
const asked = new WeakMap();

let latest = Promise.resolve();

/**
 * A look at the disk that overlapped a save could bring back the text from before it, so they take turns.
 * @param {() => Promise<void>} task
 */
function inTurn(task) {
  latest = latest.then(task, task);
  return latest;
}

export function saveFiles() {
  const savable = buffers.value.filter(isSavable);
  if (savable.length === 0) {
    notify("save", "This draft is kept as you type. To have it as a file, download it.");
  }
  for (const buffer of savable.filter((candidate) => candidate.isEdited || asked.has(candidate))) {
    inTurn(() => save(buffer, buffer.base));
  }
}

/**
 * @param {Buffer} buffer
 * @param {string | undefined} expected what the file may hold and yet be replaced
 */
async function save(buffer, expected) {
  const { name, text } = buffer;
  if (bufferNamed(name) !== buffer) {
    return;
  }
  try {
    await call("save", { origin: opened.value?.draft.project.origin, name, text, expected });
    settle(buffer, text);
  } catch (failure) {
    if (!(failure instanceof Refusal && failure.status === CONFLICT)) {
      throw failure;
    }
    asked.delete(buffer);
    await compareWithDisk();
  }
}

/**
 * @param {Buffer} buffer
 * @param {string} onDisk
 */
function settle(buffer, onDisk) {
  asked.delete(buffer);
  dismiss(`disk ${buffer.name}`);
  buffer.rebase(onDisk);
}

async function compareWithDisk() {
  const project = opened.value;
  if (!project?.savable.length) {
    return;
  }
  const files = await call("disk", { id: project.draft.project.origin });
  for (const { name, text } of project === opened.value ? files : []) {
    const buffer = bufferNamed(name);
    if (buffer) {
      reconcile(buffer, text);
    }
  }
}

/**
 * @param {Buffer} buffer
 * @param {string | undefined} onDisk
 */
function reconcile(buffer, onDisk) {
  const topic = `disk ${buffer.name}`;
  const overwrite = () => inTurn(() => save(buffer, onDisk));
  if (onDisk !== undefined && (onDisk === buffer.base || onDisk === buffer.text)) {
    settle(buffer, onDisk);
  } else if (onDisk !== undefined && !buffer.isEdited) {
    load(buffer, onDisk);
  } else if (!asked.has(buffer) || asked.get(buffer) !== onDisk) {
    asked.set(buffer, onDisk);
    if (onDisk === undefined) {
      notify(topic, `${buffer.name} is gone from the disk, or is text no more.`, { "Write mine": overwrite });
    } else {
      notify(topic, `${buffer.name} has changed on disk, and you have changed it here.`, {
        "Load from disk": () => load(buffer, onDisk),
        "Overwrite with mine": overwrite,
      });
    }
  }
}

/**
 * @param {Buffer} buffer
 * @param {string} onDisk
 */
function load(buffer, onDisk) {
  buffer.replaceText(onDisk);
  settle(buffer, onDisk);
}

/** @param {Buffer} buffer */
export function download(buffer) {
  const link = element("a", "");
  link.href = URL.createObjectURL(new Blob([buffer.text], { type: "application/octet-stream" }));
  link.download = buffer.name;
  link.click();
  URL.revokeObjectURL(link.href);
}

function look() {
  if (!document.hidden) {
    // Nobody asked for this look, so nobody is told if the server has gone.
    inTurn(compareWithDisk).catch(() => undefined);
  }
}

buffers.watch(look);
addEventListener("focus", look);

// Huge files are read only when the page gets the focus, and before a save.
setInterval(() => leewayMs() < MAX_POLLED_LEEWAY_MS && look(), POLL_MS);
