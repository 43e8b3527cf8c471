// The two dividers, which move with the pointer or the arrow keys.

import { byId } from "../dom.js";
import { prefer, preferences } from "./preferences.js";

const LEAST = 0.15;
const MOST = 0.7;
const NUDGE = 0.02;

/** @param {number} share */
const bounded = (share) => Math.min(MOST, Math.max(LEAST, share));

/**
 * @param {string} id
 * @param {"sideWidth" | "dockHeight"} name the preference that holds the share of the part after the divider
 * @param {(event: PointerEvent, whole: DOMRect) => number} shareAt
 */
function splitter(id, name, shareAt) {
  const handle = byId(id);
  const main = byId("main");
  handle.addEventListener("pointerdown", (event) => {
    event.preventDefault();
    handle.setPointerCapture(event.pointerId);
  });
  handle.addEventListener("pointermove", (event) => {
    if (handle.hasPointerCapture(event.pointerId)) {
      prefer({ [name]: bounded(shareAt(event, main.getBoundingClientRect())) }, false);
    }
  });
  handle.addEventListener("pointerup", () => prefer({}));
  handle.addEventListener("keydown", (event) => {
    const way = { ArrowLeft: 1, ArrowUp: 1, ArrowRight: -1, ArrowDown: -1 }[event.key];
    if (way) {
      prefer({ [name]: bounded(preferences.value[name] + way * NUDGE) });
    }
  });
  preferences.watch((chosen) => {
    const percent = 100 * bounded(chosen[name]);
    main.style.setProperty(`--${id}`, `${percent}%`);
    handle.ariaValueNow = percent.toFixed(0);
  });
}

splitter("side-splitter", "sideWidth", (event, whole) => (whole.right - event.clientX) / whole.width);
splitter("dock-splitter", "dockHeight", (event, whole) => (whole.bottom - event.clientY) / whole.height);
