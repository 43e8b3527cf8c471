// Draws an encoding as a row of boxes, each as wide as its share of the bits.

/** @import { Field } from "../types.js" */

import { element } from "../dom.js";
import { byItself } from "./values.js";

const TINTS = 4;

/** With more bits than this in all, long fields are written in hexadecimal. */
const MAX_BITS_SHOWN = 48;
const LONG_FIELD = 16;

/** @param {Field[]} fields */
export function bitFields(fields) {
  const isLong = fields.reduce((sum, { width }) => sum + width, 0) > MAX_BITS_SHOWN;
  let named = 0;
  const boxes = fields.map(({ name, width, bits, value }) => {
    const shown = value && isLong && width >= LONG_FIELD ? `0x${value.hex}` : (bits ?? `${width} bits`);
    const number = value && byItself(value);
    const box = element(
      "div",
      `field ${name ? `tint-${named++ % TINTS}` : "unused"}`,
      element("span", "bits", shown),
      element("span", "meaning", name || "unused", name !== "" && number && element("b", "", number)),
    );
    box.style.flexGrow = String(width);
    box.title = `${name || "unused"}: ${width} ${width === 1 ? "bit" : "bits"}`;
    return box;
  });
  return element("div", "bit-fields", ...boxes);
}
