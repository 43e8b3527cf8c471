// Rows of buttons of which one is chosen: tabs, and segmented switches.

import { indexOfFocus } from "../dom.js";

/**
 * Lets the arrow keys move among the tabs of a list.
 * @param {HTMLElement} list
 */
export function arrowKeysChoose(list) {
  list.addEventListener("keydown", (event) => {
    const way = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (way) {
      const tabs = [...list.querySelectorAll("button")];
      const next = tabs.at((indexOfFocus(tabs) + way) % tabs.length);
      next?.focus();
      next?.click();
    }
  });
}

/**
 * @param {HTMLElement} tab
 * @param {boolean} selected
 */
export function markTab(tab, selected) {
  tab.ariaSelected = String(selected);
  tab.tabIndex = selected ? 0 : -1;
}

/**
 * Makes a switch of a group of buttons, and gives the function that shows which value is chosen.
 * @param {HTMLElement} group
 * @param {(value: string) => void} choose
 */
export function segments(group, choose) {
  const buttons = [...group.querySelectorAll("button")];
  for (const button of buttons) {
    button.addEventListener("click", () => choose(button.value));
  }
  return (/** @type {string} */ chosen) => {
    for (const button of buttons) {
      button.ariaPressed = String(button.value === chosen);
    }
  };
}
