export const WEIGHTS = { regular: 400, bold: 600 } as const;

/** A page fetches a weight only once it shows it, and a canvas would not wait for that. */
export async function loadPageFonts(): Promise<void> {
  await Promise.all(Object.values(WEIGHTS).map((weight) => document.fonts.load(`${weight} 1em Inter`)));
}
