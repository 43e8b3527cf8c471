// The dialog that lists the named files, the drafts and each machine's examples.

/** @import { Catalogue, Choice, DraftChoice } from "../types.js" */

import { call } from "../api.js";
import { button, byId, element, fill, indexOfFocus, onEnter, typed } from "../dom.js";
import { editor } from "../editor/editor.js";
import { icon } from "../shell/icons.js";
import { notify } from "../shell/notices.js";
import { allKept } from "./drafts.js";
import { open } from "./opening.js";
import { add, opened } from "./workspace.js";

const dialog = typed("picker", HTMLDialogElement);
const filter = typed("filter", HTMLInputElement);
const choices = byId("choices");

export function showPicker() {
  const openOrigin = (/** @type {string} */ origin) => open({ origin });
  return present("Open", ({ files, drafts, machines }) => [
    group(
      "Your files",
      "",
      files.map((file) => row(file.title, file.machine, () => openOrigin(file.origin))),
    ),
    group("Drafts", "", drafts.map(draftRow)),
    ...machines.map((machine) =>
      group(machine.title, machine.summary, [
        row("New program", "Start from an empty file.", () => openOrigin(machine.blank), "blank"),
        ...exampleRows(machine.examples, openOrigin),
      ]),
    ),
  ]);
}

export function showPickerOfFiles() {
  return present("Add a file", ({ machines }) =>
    machines
      .filter(({ name }) => name === opened.value?.draft.project.machine)
      .map((machine) =>
        group(machine.title, "", [
          row("Empty file", "", () => addFrom(machine.blank), "blank"),
          ...exampleRows(machine.examples, addFrom),
        ]),
      ),
  );
}

/** @param {string} origin */
async function addFrom(origin) {
  const [first] = (await call("open", { origin })).draft.project.documents;
  if (first) {
    add({ ...first, base: undefined });
  }
}

/**
 * @param {string} heading
 * @param {(catalogue: Catalogue) => HTMLElement[]} groupsOf
 */
async function present(heading, groupsOf) {
  await allKept();
  const catalogue = await call("catalogue");
  for (const notice of catalogue.notices) {
    notify(notice, notice);
  }
  byId("picker-heading").textContent = heading;
  fill(choices, ...groupsOf(catalogue));
  filter.value = "";
  applyFilter();
  dialog.showModal();
}

/**
 * @param {string} heading
 * @param {string} about
 * @param {HTMLElement[]} rows
 */
const group = (heading, about, rows) =>
  element("section", "", element("h3", "", heading, element("small", "", about)), element("ul", "", ...rows));

/**
 * @param {Choice[]} examples
 * @param {(origin: string) => Promise<void>} take
 */
const exampleRows = (examples, take) =>
  examples.map(({ title, about, origin }) => row(title, about, () => take(origin)));

/**
 * @param {string} title
 * @param {string} about
 * @param {() => Promise<void>} take
 */
function row(title, about, take, classes = "") {
  const choose = async () => {
    dialog.close();
    await take();
    editor.focus();
  };
  const choice = button(`choice ${classes}`, choose, element("b", "", title), element("span", "", about));
  choice.title = about;
  return element("li", "", choice);
}

/** @param {DraftChoice} draft */
function draftRow(draft) {
  const when = new Date(draft.savedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  const item = row(draft.title, `${draft.machine} · ${when}`, () => open({ draft: draft.id }));
  const remove = button("", () => deleteDraft(draft, item), icon("remove"));
  remove.title = `Delete the draft of ${draft.title}`;
  item.append(remove);
  return item;
}

/**
 * @param {DraftChoice} draft
 * @param {HTMLElement} item
 */
async function deleteDraft(draft, item) {
  const deleted = await call("delete", { id: draft.id });
  const restore = async () => {
    const id = deleted ? await call("keep", { ...deleted, replaces: [] }) : draft.id;
    item.replaceWith(draftRow({ ...draft, id }));
  };
  const undo = button("link", restore, "Undo");
  fill(item, element("span", "deleted", `${draft.title} was deleted.`), undo);
  undo.focus();
}

function applyFilter() {
  const words = filter.value.toLowerCase().split(/\s+/);
  for (const section of choices.querySelectorAll("section")) {
    const items = [...section.querySelectorAll("li")];
    for (const item of items) {
      const text = `${section.querySelector("h3")?.firstChild?.textContent} ${item.textContent}`.toLowerCase();
      item.hidden = !words.every((word) => text.includes(word));
    }
    section.hidden = items.every((item) => item.hidden);
  }
}

const visibleChoices = () =>
  [...choices.querySelectorAll("button")].filter((choice) => choice.matches("li:not([hidden]) .choice"));

filter.addEventListener("input", applyFilter);
onEnter(filter, () => visibleChoices()[0]?.click());
dialog.addEventListener("keydown", (event) => {
  const way = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (way) {
    event.preventDefault();
    const stops = [filter, ...visibleChoices()];
    stops[indexOfFocus(stops) + way]?.focus();
  }
});
