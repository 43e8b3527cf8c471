// Marks in the text: the problems, and the lines that the next step executes. An edit wipes them at once, so that none
// ever points at text that it was not made for.

/** @import { Place, Problem } from "../types.js" */

import { active, bufferNamed } from "../project/workspace.js";
import { build, isStale, view } from "../run/bench.js";
import { running, speed } from "../run/controls.js";
import { watchAll } from "../signal.js";
import { ace } from "./ace.js";
import { scrollTo } from "./editor.js";

/** Faster than this many steps a second, following the run would only make the text flicker. */
const FOLLOWED_SPEED = 20;

/** @type {(() => void)[]} */
let erasers = [];

/**
 * @param {string} file
 * @param {import("ace-builds").Ace.Range} range
 * @param {string} kind
 * @param {"text" | "fullLine"} extent
 */
function mark(file, range, kind, extent) {
  const session = bufferNamed(file)?.session;
  if (session) {
    const { row } = range.start;
    const marker = session.addMarker(range, `mark-${kind}`, extent, false);
    session.addGutterDecoration(row, `gutter-${kind}`);
    erasers.push(() => {
      session.removeMarker(marker);
      session.removeGutterDecoration(row, `gutter-${kind}`);
    });
  }
}

/** @param {Problem} problem */
function markProblem({ file, start, end, isError }) {
  if (start && end) {
    const column = end.row === start.row ? Math.max(end.column, start.column + 1) : end.column;
    mark(file, new ace.Range(start.row, start.column, end.row, column), isError ? "error" : "warning", "text");
  }
}

/**
 * @param {Place | undefined} place
 * @param {string} kind
 */
function markLine(place, kind) {
  if (place) {
    mark(place.file, new ace.Range(place.line - 1, 0, place.line - 1, 1), kind, "fullLine");
  }
}

watchAll([view, isStale], () => {
  for (const erase of erasers) {
    erase();
  }
  erasers = [];
  if (isStale.value) {
    return;
  }
  build.value?.problems.forEach(markProblem);
  if (view.value?.status.problem) {
    markProblem(view.value.status.problem);
  }
  markLine(view.value?.status.place, "writer");
  for (const { place } of view.value?.next ?? []) {
    markLine(place, "next");
  }
});

let followedStep = 0;

// The editor follows the run, but stays where it is when typing has merely started the run afresh.
build.watch(() => {
  followedStep = 0;
});
watchAll([view, running], () => {
  const shown = view.value;
  if (shown && shown.step !== followedStep && !isStale.value && (!running.value || speed.value <= FOLLOWED_SPEED)) {
    followedStep = shown.step;
    const places = shown.status.place ? [shown.status.place] : shown.next.flatMap(({ place }) => place ?? []);
    const place = places.find(({ file }) => file === active.value?.name) ?? (shown.arena ? undefined : places[0]);
    if (place) {
      scrollTo(place.file, place.line - 1);
    }
  }
});
