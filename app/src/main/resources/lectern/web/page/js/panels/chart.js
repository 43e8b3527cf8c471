// The number of each player's processes over the whole battle, with a rule at the turn that is shown.

/** @import { Sample } from "../types.js" */

import { element, grouped, svg } from "../dom.js";
import { playerClass } from "./players.js";

const SIZE = 100;

/**
 * @param {Sample[]} history
 * @param {number} step
 * @param {number} furthest
 */
export function chart(history, step, furthest) {
  const most = history.reduce((sofar, { processes }) => Math.max(sofar, ...processes), 2);
  const x = (/** @type {number} */ at) => ((SIZE * at) / Math.max(furthest, 1)).toFixed(2);
  const lines = (history[0]?.processes ?? []).map((_, player) => {
    const points = history.map(
      ({ step: at, processes }) => `${x(at)},${SIZE - (SIZE * (processes[player] ?? 0)) / most}`,
    );
    return svg("polyline", { class: playerClass(player), points: points.join(" ") });
  });
  const rule = svg("line", { x1: x(step), x2: x(step), y1: 0, y2: SIZE });
  return [
    element("span", "most", grouped(most)),
    svg("svg", { viewBox: `0 0 ${SIZE} ${SIZE}`, preserveAspectRatio: "none" }, rule, ...lines),
    element("span", "axis", element("span", "", "0"), element("span", "", `turn ${grouped(furthest)}`)),
  ];
}
