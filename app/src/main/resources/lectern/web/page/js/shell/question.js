// The dialog that asks for one line of text.

import { byId, onEnter, typed } from "../dom.js";

const dialog = typed("question", HTMLDialogElement);
const field = typed("answer", HTMLInputElement);

/** @type {(answer: string) => unknown} */
let take = () => undefined;

/**
 * @param {{ heading: string, note: string, suggestion: string }} question
 * @param {(answer: string) => unknown} action not called if the dialog is closed without Enter
 */
export function ask({ heading, note, suggestion }, action) {
  take = action;
  byId("question-heading").textContent = heading;
  byId("question-note").textContent = note;
  field.value = suggestion;
  dialog.showModal();
  field.select();
}

onEnter(field, (answer) => {
  dialog.close();
  take(answer);
});
