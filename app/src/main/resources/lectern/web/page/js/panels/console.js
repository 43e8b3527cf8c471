// What the program has printed and read up to this step, and the line in which to type its input.

import { byId, element, fill, onEnter, typed } from "../dom.js";
import { view } from "../run/bench.js";
import { type } from "../run/controls.js";
import { choosePanel, problemButton } from "./problems.js";

const output = byId("output");
const input = typed("input", HTMLInputElement);
const endInput = typed("end-input", HTMLButtonElement);

let drawn = "";
let wasWaiting = false;

view.watch((shown) => {
  const { transcript = [], status, inputEnded = false } = shown ?? {};
  const content = JSON.stringify([transcript, status?.problem]);
  // Drawing the same again would undo the user's scrolling and selection.
  if (content !== drawn) {
    drawn = content;
    const passages = transcript.map(({ kind, text }) => element("span", kind.toLowerCase(), text));
    fill(output, ...passages, status?.problem && problemButton(status.problem));
    // A long message is shown from its beginning.
    output.scrollTop = output.querySelector("button")?.offsetTop ?? output.scrollHeight;
  }
  const isWaiting = status?.state === "INPUT";
  input.disabled = !shown || inputEnded;
  endInput.disabled = input.disabled;
  input.placeholder = inputEnded ? "The input has ended" : isWaiting ? "The program waits for a line" : "Input";
  byId("prompt").classList.toggle("waiting", isWaiting);
  byId("prompt").hidden = shown?.arena !== undefined;
  if (isWaiting && !wasWaiting) {
    choosePanel("console");
    input.focus();
  }
  wasWaiting = isWaiting;
});

/** @param {string} text */
function send(text) {
  input.value = "";
  return type(text);
}

async function end() {
  if (input.value) {
    await send(input.value);
  }
  await type();
}

onEnter(input, (text) => send(`${text}\n`));
endInput.addEventListener("click", end);
input.addEventListener("keydown", (event) => {
  if (event.ctrlKey && event.key === "d") {
    event.preventDefault();
    end();
  }
});

// A field of one line would turn the line ends of pasted text into spaces.
input.addEventListener("paste", (event) => {
  const lines = (event.clipboardData?.getData("text") ?? "").split(/\r?\n/);
  if (lines.length > 1) {
    event.preventDefault();
    const rest = lines.pop() ?? "";
    send(`${input.value}${lines.join("\n")}\n`);
    input.value = rest;
  }
});
