// How the user likes the page to look. The server keeps it from run to run.

import { call } from "../api.js";
import { Signal } from "../signal.js";

const DEFAULTS = { theme: "system", radix: "hex", sideWidth: 0.4, dockHeight: 0.32 };

export const preferences = new Signal(DEFAULTS);

export async function loadPreferences() {
  const stored = await call("preferences");
  const usable = Object.entries(DEFAULTS).map(([name, usual]) => [
    name,
    typeof stored[name] === typeof usual ? stored[name] : usual,
  ]);
  preferences.set(Object.fromEntries(usable));
}

/**
 * @param {Partial<typeof DEFAULTS>} changes
 * @param {boolean} isFinal false in the middle of a drag
 */
export function prefer(changes, isFinal = true) {
  preferences.set({ ...preferences.value, ...changes });
  if (isFinal) {
    // A preference that cannot be stored still holds for this page.
    call("prefer", preferences.value).catch(() => undefined);
  }
}

export function toggleTheme() {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const current = preferences.value.theme === "system" ? system : preferences.value.theme;
  const other = current === "dark" ? "light" : "dark";
  prefer({ theme: other === system ? "system" : other });
}

/** A value in the chosen radix. @param {import("../types.js").Value} value */
export const inRadix = (value) => (preferences.value.radix === "decimal" ? value.decimal : value.hex);

preferences.watch(({ theme }) => {
  document.documentElement.dataset.theme = theme;
});
