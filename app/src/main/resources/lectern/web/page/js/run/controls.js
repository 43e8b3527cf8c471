// Moves the run. A long run is a series of short requests, each of which the server ends after a moment: to pause is to
// stop asking, and a page that is closed leaves nothing running.

/** @import { View } from "../types.js" */

import { Signal } from "../signal.js";
import { act, hasEnded, interrupt, isStale, settled, startAfresh } from "./bench.js";

const FRAME_MS = 16;

/** After a longer hold-up, such as a hidden tab's, a paced run does not try to catch up. */
const MAX_LAG_MS = 250;

export const running = new Signal(false);

/** In steps per second. */
export const speed = new Signal(Number.POSITIVE_INFINITY);

/** Stands for the move under way. A move goes on only for as long as it is this one. */
let move = {};
/** Only the last move to begin may say that nothing runs. */
let lastBegun = move;
let isSearching = false;

/** What was being done when the program asked for input. @type {(() => Promise<void>) | undefined} */
let awaitingInput;

function pause() {
  move = {};
  awaitingInput = undefined;
  if (isSearching) {
    interrupt();
  }
  return move;
}

/**
 * Makes requests until the server has reached the goal, or the user has asked for something else.
 * @param {Parameters<typeof act>[0]} request
 * @param {boolean} isPaced whether the chosen speed applies
 */
async function pursue(request, isPaced = false) {
  const mine = pause();
  lastBegun = mine;
  // A move that is over at once does not flash "Running".
  const timer = setTimeout(() => move === mine && running.set(true), request.action === "RUN" ? 0 : 10 * FRAME_MS);
  const pace = pacer(() => move === mine);
  /** @type {View | undefined} */
  let answer;
  try {
    answer = await act({ steps: isPaced && Number.isFinite(speed.value) ? 1 : undefined, ...request });
    while (answer?.status.state === "GOING" && move === mine) {
      const steps = isPaced ? await pace() : undefined;
      answer = move === mine ? await act({ action: "RESUME", steps }) : answer;
    }
  } finally {
    clearTimeout(timer);
    if (lastBegun === mine) {
      running.set(false);
    }
  }
  if (answer?.status.state === "INPUT" && move === mine) {
    awaitingInput = () => pursue({ action: "RESUME" }, isPaced);
  }
}

/**
 * Gives a function that waits until a step is due, and says how many are: no number at full speed.
 * @param {() => boolean} isWanted
 */
function pacer(isWanted) {
  let owed = 0;
  let then = performance.now();
  return async () => {
    while (Number.isFinite(speed.value) && isWanted()) {
      await new Promise((resolve) => setTimeout(resolve, FRAME_MS));
      const now = performance.now();
      owed += Number.isFinite(speed.value) ? (Math.min(now - then, MAX_LAG_MS) * speed.value) / 1000 : 0;
      then = now;
      const steps = Math.floor(owed);
      if (steps > 0) {
        owed -= steps;
        return steps;
      }
    }
    return undefined;
  };
}

/** @param {Parameters<typeof act>[0]} request */
async function search(request) {
  pause();
  await settled();
  const searching = pursue(request);
  isSearching = true;
  await searching.finally(() => {
    isSearching = false;
  });
}

export async function runOrPause() {
  if (running.value) {
    pause();
    return;
  }
  if (hasEnded()) {
    await startAfresh();
  }
  await pursue({ action: "RUN" }, true);
}

export function restart() {
  pause();
  return startAfresh();
}

export const step = () => pursue({ action: "STEP" });
export const stepOver = () => pursue({ action: "OVER" });
export const stepOut = () => pursue({ action: "OUT" });
export const goBack = () => pursue({ action: "BACK" });
export const runBack = () => search({ action: "RUN_BACK" });

/** @param {string} location */
export const goToWriter = (location) => search({ action: "WHO", location });

/**
 * @param {string} location
 * @param {string} text
 */
export const setValue = (location, text) => pursue({ action: "SET", location, text });

/** @type {number | undefined} */
let wantedStep;

/** Of the steps asked for while the server is busy, as in a drag, only the last is visited. @param {number} target */
export async function goTo(target) {
  const isWaiting = wantedStep !== undefined;
  wantedStep = target;
  if (!isWaiting) {
    pause();
    const take = () => {
      const steps = wantedStep;
      wantedStep = undefined;
      return steps;
    };
    await pursue({ action: "GO_TO", steps: await settled().then(take, take) });
  }
}

/** Gives the program input, or without a text the end of its input. @param {string} [text] */
export async function type(text) {
  await act({ action: text === undefined ? "END_INPUT" : "INPUT", text });
  await awaitingInput?.();
}

isStale.watch((stale) => stale && pause());
