// The players' colours, which the stylesheet defines.

const COLOURS = 8;

/** @param {number} index */
export const playerClass = (index) => `player-${index % COLOURS}`;
