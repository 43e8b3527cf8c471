// The icons, as outlines on a grid of 16 by 16.

import { svg } from "../dom.js";

const PATHS = {
  add: "M8 3v10M3 8h10",
  back: "M10 3 5 8l5 5",
  close: "m4 4 8 8m0-8-8 8",
  download: "M8 2v8M4.5 7 8 10.5 11.5 7M3 13.5h10",
  help: "M5.5 5.5a2.5 2.5 0 1 1 3.7 2.2C8.4 8.1 8 8.7 8 9.7M8 12.9v.1",
  open: "m4 6 4 4 4-4",
  out: "M8 10V2M4.5 5.5 8 2l3.5 3.5M8 13.5v.1",
  over: "M2 8.5a6 6 0 0 1 11.5-1.5M14 3v4.5H9.5M8 12.5v.1",
  pause: "M4 3h2v10H4zM10 3h2v10h-2z",
  remove: "M3 4.5h10M6.5 2.5h3M4.5 4.5l.5 9h6l.5-9",
  rename: "m3 13 .7-3L11 2.7 13.3 5 6 12.3zM9.5 4.2l2.3 2.3",
  restart: "M3.5 3v10M13 3 6.5 8l6.5 5z",
  revert: "M6 2.5 2.5 6 6 9.5M3 6h6.5a3.75 3.75 0 0 1 0 7.5H7",
  run: "M4.5 3v10L13 8z",
  "run-back": "M7.5 4 2 8l5.5 4zM14 4 8.5 8l5.5 4z",
  step: "m6 3 5 5-5 5",
  theme: "M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2v12M9.5 3v10M11 3.5v9M12.5 5v6",
};

/** @typedef {keyof typeof PATHS} IconName */

/** @param {IconName} name */
export const icon = (name) =>
  svg("svg", { class: "icon", viewBox: "0 0 16 16", "aria-hidden": "true" }, svg("path", { d: PATHS[name] }));
