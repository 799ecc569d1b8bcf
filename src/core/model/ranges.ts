export const MAX_MACHINES = 500;
export const MAX_PARTS = 5000;
/** The largest price or weight. Beyond it, a double no longer holds a plant's cost to the unit. */
export const MAX_AMOUNT = 1e12;

/** What a price or a weight may be. */
export const AMOUNT_RULE = { min: 0, max: MAX_AMOUNT } as const;
