const collator = new Intl.Collator('en', { numeric: true });

/** Alphabetical, with P2 before P10. */
export const byLabel = (a: { label: string }, b: { label: string }): number =>
  collator.compare(a.label, b.label);
