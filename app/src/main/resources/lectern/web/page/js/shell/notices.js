// Messages that float over the page, so that nothing moves to make room for them.

import { button, byId, element } from "../dom.js";
import { icon } from "./icons.js";

/** @type {Map<string, HTMLElement>} */
const shown = new Map();

/**
 * Shows a message until it is dismissed or answered. It replaces an earlier one on the same topic.
 * @param {string} topic
 * @param {string} message
 * @param {Record<string, () => unknown>} answers what each button does, by its label
 */
export function notify(topic, message, answers = {}) {
  if (shown.get(topic)?.firstChild?.textContent === message) {
    return;
  }
  dismiss(topic);
  const buttons = Object.entries(answers).map(([label, action]) =>
    button(
      "framed",
      () => {
        dismiss(topic);
        return action();
      },
      label,
    ),
  );
  const close = button("", () => dismiss(topic), icon("close"));
  close.ariaLabel = "Dismiss";
  const notice = element("div", "notice", element("p", "", message), ...buttons, close);
  shown.set(topic, notice);
  byId("notices").append(notice);
}

/** @param {string} topic */
export function dismiss(topic) {
  shown.get(topic)?.remove();
  shown.delete(topic);
}

export function dismissAll() {
  [...shown.keys()].forEach(dismiss);
}

/** @param {unknown} failure */
export const messageOf = (failure) => (failure instanceof Error ? failure.message : String(failure));

// Whatever fails without anybody to handle it is at least told.
addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  notify("failure", messageOf(event.reason));
});
