// Opens a project: the one that the page's address names, or one from the picker.

import { call } from "../api.js";
import { dismissAll, notify } from "../shell/notices.js";
import { allKept } from "./drafts.js";
import { show } from "./workspace.js";

/** @param {{ origin?: string, draft?: string }} target the server chooses, if this names nothing that it has */
export async function open(target) {
  const isSafe = () => confirm("Your latest changes could not be kept. Leave them behind?");
  if ((await allKept()) || isSafe()) {
    const project = await call("open", target);
    // Whatever was typed while the answer came belongs to the project that is being left.
    await allKept();
    dismissAll();
    show(project);
    for (const notice of project.notices) {
      notify(notice, notice);
    }
  }
}

export const openFromAddress = () => open(Object.fromEntries(new URLSearchParams(location.hash.slice(1))));

addEventListener("hashchange", openFromAddress);
