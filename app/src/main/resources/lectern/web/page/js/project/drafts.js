// Sends every change to the server as a draft, at once, with one request under way at a time.

import { call } from "../api.js";
import { dismiss, messageOf, notify } from "../shell/notices.js";
import { Signal } from "../signal.js";
import { download } from "./files.js";
import { buffers, currentProject, edits, leewayMs, opened } from "./workspace.js";

const RETRY_MS = 3000;

/** Browsers refuse to let a larger request outlive its page. */
const MAX_PARTING_BYTES = 60_000;

export const keeping = new Signal(/** @type {"untouched" | "sending" | "kept" | "failed"} */ ("untouched"));

let id = "";
/** The revisions that the server may hold from this page: the last that it confirmed, and all sent since. */
let replaces = [""];
let hasUnsent = false;
let sending = Promise.resolve();

opened.watch((project) => {
  id = project?.draft.id ?? "";
  replaces = [project?.draft.revision ?? ""];
  hasUnsent = false;
  dismiss("draft");
  keeping.set(project?.isKept ? "kept" : "untouched");
});

edits.watch(() => {
  hasUnsent = true;
  send();
});

keeping.watch((state) => {
  const target = state === "untouched" ? ["origin", opened.value?.draft.project.origin ?? ""] : ["draft", id];
  const address = new URL(location.href);
  address.hash = new URLSearchParams([target]).toString();
  if (address.href !== location.href) {
    history.replaceState(null, "", address);
  }
});

function nextRequest() {
  const request = { id, revision: crypto.randomUUID(), replaces, project: currentProject() };
  replaces = [...replaces, request.revision];
  return request;
}

function send() {
  if (hasUnsent && keeping.value !== "sending") {
    keeping.set("sending");
    sending = sendAll();
  }
}

async function sendAll() {
  try {
    while (hasUnsent) {
      await new Promise((resolve) => setTimeout(resolve, leewayMs()));
      hasUnsent = false;
      const request = nextRequest();
      id = await call("keep", request);
      replaces = replaces.slice(replaces.indexOf(request.revision));
      if (id !== request.id) {
        notify("copy", "Another tab changed this draft, so yours goes on as a copy. Both are under Drafts.");
      }
    }
    dismiss("draft");
    keeping.set("kept");
  } catch (failure) {
    hasUnsent = true;
    keeping.set("failed");
    notify("draft", `Your latest changes are only in this tab. ${messageOf(failure)}`, {
      Download: () => buffers.value.filter((buffer) => buffer.isEdited).forEach(download),
    });
    setTimeout(send, RETRY_MS);
  }
}

/** Whether all changes are safe on the server, once those under way have arrived. */
export async function allKept() {
  send();
  await sending;
  return keeping.value !== "failed";
}

addEventListener("beforeunload", (event) => {
  if (keeping.value === "failed") {
    event.preventDefault();
  } else if (keeping.value === "sending") {
    const request = nextRequest();
    if (new Blob([JSON.stringify(request)]).size <= MAX_PARTING_BYTES) {
      call("keep", request, true);
    } else {
      event.preventDefault();
    }
  }
});
