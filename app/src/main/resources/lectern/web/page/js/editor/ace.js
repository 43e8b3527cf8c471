// Ace, which the page loads as a classic script, set up for a policy that forbids inline styles.

/** @type {typeof import("ace-builds")} */
export const ace = Reflect.get(globalThis, "ace");

ace.config.set("useStrictCSP", true);
