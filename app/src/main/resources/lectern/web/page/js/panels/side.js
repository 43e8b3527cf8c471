// The machine's side of the page as a whole, when there is no run to show.

import { byId } from "../dom.js";
import { opened } from "../project/workspace.js";
import { view } from "../run/bench.js";

const PICTURES = ["next", "next-address", "encoding", "registers", "memory", "frames", "depth", "players", "chart"];

// While the program has errors, the last picture of the machine stays in its place, faded.
view.watch((shown) => byId("side").classList.toggle("faded", !shown));

// That of another program must not.
opened.watch((project) => {
  for (const id of PICTURES) {
    byId(id).replaceChildren();
  }
  const isBattle = project?.grouping === "RIVALS";
  byId("arena-panel").hidden = !isBattle;
  byId("main").classList.toggle("battle", isBattle);
});
