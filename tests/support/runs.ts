const QUICK_SHARE = 0.2;

/** How many cases a property tries: all in `npm test`, and the first fifth in `npm run test:quick`. */
export const runs = (count) => (import.meta.env.MODE === 'quick' ? Math.ceil(count * QUICK_SHARE) : count);
