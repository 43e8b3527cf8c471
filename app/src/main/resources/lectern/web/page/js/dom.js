// Builds elements. Strings only ever become text nodes, so nothing that a user writes can become markup.

/** @typedef {Node | string | false | undefined} Child */

/** @param {Child[]} children */
const present = (children) => children.filter((child) => child !== false && child !== undefined);

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} classes
 * @param {Child[]} children
 */
export function element(tag, classes, ...children) {
  const made = document.createElement(tag);
  if (classes) {
    made.className = classes;
  }
  made.append(...present(children));
  return made;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {Node[]} children
 */
export function svg(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) {
    made.setAttribute(name, String(value));
  }
  made.append(...children);
  return made;
}

/**
 * @param {string} classes
 * @param {() => unknown} action
 * @param {Child[]} children
 */
export function button(classes, action, ...children) {
  const made = element("button", classes, ...children);
  made.type = "button";
  made.addEventListener("click", action);
  return made;
}

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 */
export function typed(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) {
    throw new Error(`the page has no ${type.name} with the id ${id}`);
  }
  return found;
}

/** @param {string} id */
export const byId = (id) => typed(id, HTMLElement);

/** Which of these has the keyboard, or -1. @param {(Element | null)[]} elements */
export const indexOfFocus = (elements) => elements.indexOf(document.activeElement);

/**
 * Replaces the content. If one of its buttons had the keyboard, the button that takes its place gets it.
 * @param {HTMLElement} parent
 * @param {Child[]} children
 */
export function fill(parent, ...children) {
  const focused = parent.contains(document.activeElement) ? indexOfFocus([...parent.querySelectorAll("button")]) : -1;
  parent.replaceChildren(...present(children));
  if (focused >= 0) {
    parent.querySelectorAll("button")[focused]?.focus({ preventScroll: true });
  }
}

/**
 * Calls back when Enter is pressed in a field.
 * @param {HTMLInputElement} field
 * @param {(text: string) => void} action
 */
export function onEnter(field, action) {
  field.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !event.isComposing) {
      event.preventDefault();
      action(field.value);
    }
  });
}

/** @param {number} number */
export const grouped = (number) => number.toLocaleString("en");
