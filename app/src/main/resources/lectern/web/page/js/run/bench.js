// The page's line to its program on the server: builds it after every edit, and passes on what the user asks of it.
// One request is under way at a time, and an answer for text that has changed since is thrown away.

/** @import { Build, Language, View } from "../types.js" */

import { call, GONE, Refusal } from "../api.js";
import { buffers, currentProject, edits, leewayMs, opened } from "../project/workspace.js";
import { dismiss, notify } from "../shell/notices.js";
import { Signal } from "../signal.js";

const TYPING_PAUSE_MS = 120;

const bench = crypto.randomUUID();

export const build = new Signal(/** @type {Build | undefined} */ (undefined));
export const view = new Signal(/** @type {View | undefined} */ (undefined));
export const language = new Signal(/** @type {Language | undefined} */ (undefined));

/** Whether the text has changed since the build and the view were made. */
export const isStale = new Signal(true);

export const hasEnded = () => ["ENDED", "FAILED"].includes(view.value?.status.state ?? "");

/** The part of memory that a view should show. The memory panel changes it. */
export const memoryWindow = { at: "", scroll: 0, rows: 8, inWords: false };

let edition = 0;
let builtEdition = 0;
let timer = 0;
let latest = Promise.resolve();

/**
 * @template T
 * @param {() => Promise<T>} task
 */
function inTurn(task) {
  const result = latest.then(task);
  const done = () => undefined;
  latest = result.then(done, done);
  return result;
}

/** The window, for a request. Its scrolling is asked for only once. */
function takeWindow() {
  const taken = { ...memoryWindow };
  memoryWindow.scroll = 0;
  return taken;
}

async function rebuild() {
  const wanted = edition;
  if (builtEdition === wanted) {
    return;
  }
  const built = await call("build", { bench, project: currentProject(), window: takeWindow() });
  if (wanted === edition) {
    builtEdition = wanted;
    dismiss("failure");
    if (built.language && JSON.stringify(built.language) !== JSON.stringify(language.value)) {
      language.set(built.language);
    }
    build.set(built);
    view.set(built.view);
    isStale.set(false);
  }
}

/** @param {number} delay */
function outdate(delay) {
  edition++;
  isStale.set(true);
  clearTimeout(timer);
  timer = setTimeout(settled, delay);
}

/** Resolves when the build is that of the text, and no earlier request is under way. */
export const settled = () => inTurn(rebuild);

export function startAfresh() {
  outdate(0);
  return settled();
}

/**
 * Has the server act on the run, and shows the result. Gives nothing if there is no run.
 * @param {{ action: string, steps?: number, location?: string, text?: string }} order
 */
export function act(order) {
  return inTurn(async () => {
    await rebuild();
    if (isStale.value || !view.value) {
      return undefined;
    }
    const breakpoints = buffers.value.flatMap(({ name, breakpointLines }) =>
      breakpointLines.map((line) => ({ file: name, line })),
    );
    const answer = await call("act", { bench, order, breakpoints, window: takeWindow() }).catch(recover);
    if (!answer || isStale.value) {
      return undefined;
    }
    dismiss("failure");
    view.set(answer);
    return answer;
  });
}

/** @param {unknown} failure */
function recover(failure) {
  if (!(failure instanceof Refusal && failure.status === GONE)) {
    throw failure;
  }
  notify("gone", failure.message);
  outdate(0);
  return undefined;
}

/** Ends a search through the past. This alone does not wait its turn. */
export const interrupt = () => call("interrupt", { id: bench });

opened.watch((project) => {
  Object.assign(memoryWindow, { at: "", scroll: 0 });
  outdate(0);
  language.set(project?.language);
  build.set(undefined);
  view.set(undefined);
});

edits.watch((changesProgram) => changesProgram && outdate(TYPING_PAUSE_MS + leewayMs()));
