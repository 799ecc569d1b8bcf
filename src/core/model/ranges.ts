export const MAX_MACHINES = 500;
export const MAX_PARTS = 5000;
/** The largest price or weight. Beyond it, a double no longer holds a plant's cost to the unit. */
export const MAX_AMOUNT = 1e12;

/** What a price or a weight may be. */
export const AMOUNT_RULE = { min: 0, max: MAX_AMOUNT } as const;

export const MAX_STEPS = 1000;
export const HOURS_RULE = { min: 0.001, max: MAX_AMOUNT } as const;
export const OWNED_RULE = { min: 0, max: 1_000_000, whole: true } as const;
export const BATCH_RULE = { min: 0.001, max: MAX_AMOUNT } as const;
export const UTILISATION_RULE = { min: 1, max: 100 } as const;
