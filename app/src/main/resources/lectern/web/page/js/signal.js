// How the modules hear of each other: one owns a value, and the others watch it.

/** @template T */
export class Signal {
  #value;
  /** @type {((value: T) => void)[]} */
  #watchers = [];

  /** @param {T} value */
  constructor(value) {
    this.#value = value;
  }

  get value() {
    return this.#value;
  }

  /** Tells the watchers, even of a value that is the same as before. @param {T} value */
  set(value) {
    this.#value = value;
    for (const watcher of this.#watchers) {
      watcher(value);
    }
  }

  /** @param {(value: T) => void} watcher */
  watch(watcher) {
    this.#watchers.push(watcher);
  }
}

/**
 * @param {{ watch(watcher: () => void): void }[]} signals
 * @param {() => void} watcher
 */
export function watchAll(signals, watcher) {
  for (const signal of signals) {
    signal.watch(watcher);
  }
}
