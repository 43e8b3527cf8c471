// The arena: a square of cells, each tinted by the player who last wrote it, with a solid mark for each process.

/** @import { Arena } from "../types.js" */

import { byId, element, fill, grouped, typed } from "../dom.js";
import { opened } from "../project/workspace.js";
import { view } from "../run/bench.js";
import { preferences } from "../shell/preferences.js";
import { watchAll } from "../signal.js";
import { chart } from "./chart.js";
import { showMemoryAt } from "./memory.js";
import { playerClass } from "./players.js";

const EMPTY_OPACITY = 0.07;
const OWNED_OPACITY = 0.5;

/** A few processes need an outline to be found; round more, outlines would drown the colours. */
const MAX_OUTLINED = 200;

const HINT = "Pale: written by. Solid: a process.";

const canvas = typed("arena", HTMLCanvasElement);
const field = byId("field");
const legend = byId("players");

/** @param {Arena} arena */
const sideOf = (arena) => Math.ceil(Math.sqrt(arena.owners.length));

/** @param {Arena} arena */
function paint(arena) {
  const side = sideOf(arena);
  // Cells of a whole number of the screen's pixels stay sharp.
  const size = Math.max(2, Math.floor((Math.min(field.clientWidth, field.clientHeight) * devicePixelRatio) / side));
  const gap = size >= 4 ? 1 : 0;
  canvas.width = side * size;
  canvas.height = side * size;
  canvas.style.width = `${canvas.width / devicePixelRatio}px`;
  const pen = canvas.getContext("2d");
  if (!pen) {
    return;
  }
  const ink = getComputedStyle(canvas).color;
  const colours = [...legend.querySelectorAll(".swatch")].map((swatch) => getComputedStyle(swatch).color);
  /** @type {(cells: Iterable<number>, colour: string | undefined, opacity: number, margin: number) => void} */
  const squares = (cells, colour, opacity, margin) => {
    pen.fillStyle = colour ?? ink;
    pen.globalAlpha = opacity;
    for (const cell of cells) {
      const extent = size - gap + 2 * margin;
      pen.fillRect((cell % side) * size - margin, Math.floor(cell / side) * size - margin, extent, extent);
    }
  };
  for (const [owner, cells] of Map.groupBy(arena.owners.keys(), (cell) => arena.owners[cell] ?? -1)) {
    squares(cells, colours[owner], owner < 0 ? EMPTY_OPACITY : OWNED_OPACITY, 0);
  }
  const outline = Math.ceil(devicePixelRatio);
  for (const { occupied } of arena.players) {
    squares(occupied.length <= MAX_OUTLINED ? occupied : [], ink, 1, outline);
  }
  squares(arena.next, ink, 1, 2 * outline);
  arena.players.forEach(({ occupied }, player) => {
    squares(occupied, colours[player], 1, 0);
  });
}

function draw() {
  const { arena, step = 0, furthest = 0 } = view.value ?? {};
  if (arena) {
    const rows = arena.players.map(({ name, processes }, player) =>
      element(
        "li",
        processes === 0 ? "dead" : "",
        element("span", `swatch ${playerClass(player)}`),
        element("span", "name", `${player} ${name}`),
        element("b", "", grouped(processes)),
      ),
    );
    fill(legend, ...rows);
    fill(byId("chart"), ...chart(arena.history, step, furthest));
    paint(arena);
  }
}

/** @param {MouseEvent} event */
function cellAt({ offsetX, offsetY }) {
  const side = view.value?.arena ? sideOf(view.value.arena) : 1;
  const along = (/** @type {number} */ offset) =>
    Math.min(side - 1, Math.floor((Math.max(0, offset) * side) / canvas.clientWidth));
  return along(offsetY) * side + along(offsetX);
}

canvas.addEventListener("click", (event) => showMemoryAt(`0x${cellAt(event).toString(16)}`));
canvas.addEventListener("mousemove", (event) => {
  const cell = cellAt(event);
  const owner = view.value?.arena?.players[view.value.arena.owners[cell] ?? -1];
  byId("pointed").textContent = `0x${cell.toString(16)}: ${owner ? `written by ${owner.name}` : "never written"}`;
});
canvas.addEventListener("mouseleave", () => fill(byId("pointed"), HINT));
fill(byId("pointed"), HINT);

opened.watch(() => canvas.getContext("2d")?.reset());
watchAll([view, preferences], draw);
new ResizeObserver(draw).observe(field);
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", draw);
