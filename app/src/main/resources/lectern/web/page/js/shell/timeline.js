// Where the run stands: its status, the slider over all its steps, and its speed.

import { button, byId, fill, grouped, onEnter, typed } from "../dom.js";
import { reveal } from "../editor/editor.js";
import { opened } from "../project/workspace.js";
import { build, view } from "../run/bench.js";
import { goTo, running, speed } from "../run/controls.js";
import { watchAll } from "../signal.js";

/** In steps per second. */
const SPEEDS = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 20_000, Number.POSITIVE_INFINITY];
const BATTLE_SPEED = 500;

const status = byId("status");
const slider = typed("slider", HTMLInputElement);
const counter = typed("step", HTMLInputElement);
const throttle = typed("speed", HTMLInputElement);
let isDragging = false;

function showStatus() {
  const now = view.value?.status;
  if (running.value) {
    setStatus("running", "Running");
  } else if (now) {
    setStatus(now.state.toLowerCase(), now.message, now.place);
  } else if (build.value) {
    const errors = build.value.problems.filter((problem) => problem.isError).length;
    setStatus("invalid", errors === 1 ? "1 error" : `${errors} errors`);
  } else {
    setStatus("paused", "Assembling");
  }
}

/**
 * @param {string} state
 * @param {string} message
 * @param {import("../types.js").Place} [place]
 */
function setStatus(state, message, place) {
  // A screen reader speaks at every change, so there is none without need.
  if (status.dataset.state !== state || status.title !== message) {
    status.dataset.state = state;
    status.title = message;
    fill(
      status,
      place ? button("link", () => reveal(place.file, { row: place.line - 1, column: 0 }), message) : message,
    );
  }
}

watchAll([view, running], showStatus);

view.watch((shown) => {
  const { step, furthest } = shown ?? { step: 0, furthest: 0 };
  slider.max = String(furthest);
  if (!isDragging) {
    slider.value = String(step);
  }
  slider.style.setProperty("--filled", `${furthest ? (100 * step) / furthest : 0}%`);
  counter.value = grouped(step);
  byId("furthest").textContent = `of ${grouped(furthest)}`;
  slider.disabled = !shown;
  counter.disabled = !shown;
});

slider.addEventListener("input", () => goTo(slider.valueAsNumber));
slider.addEventListener("pointerdown", () => {
  isDragging = true;
});
for (const type of ["pointerup", "pointercancel"]) {
  addEventListener(type, () => {
    isDragging = false;
  });
}

counter.addEventListener("focus", () => counter.select());
onEnter(counter, (text) => {
  const step = Number(text.replaceAll(/[\s,_]/g, ""));
  goTo(Number.isSafeInteger(step) && step >= 0 ? step : (view.value?.step ?? 0));
});

throttle.max = String(SPEEDS.length - 1);
throttle.addEventListener("input", () => speed.set(SPEEDS[throttle.valueAsNumber] ?? 1));
speed.watch((perSecond) => {
  const label = Number.isFinite(perSecond) ? `${grouped(perSecond)}/s` : "Full";
  throttle.value = String(SPEEDS.indexOf(perSecond));
  throttle.style.setProperty("--filled", `${(100 * SPEEDS.indexOf(perSecond)) / (SPEEDS.length - 1)}%`);
  throttle.ariaValueText = label;
  byId("speed-label").textContent = label;
});

opened.watch((project) => fill(byId("unit"), project?.grouping === "RIVALS" ? "Turn" : "Step"));

// A battle is there to be watched, and would be over at once at full speed.
opened.watch((project) => speed.set(project?.grouping === "RIVALS" ? BATTLE_SPEED : Number.POSITIVE_INFINITY));
