/** Long enough for a browser that first asks where to save. */
const KEPT_MS = 60_000;

/** Joins words into a name that every file system takes: "nine-parts-cells.csv". */
export function fileName(words: string, extension: string): string {
  const letters = [...words.toLowerCase().replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')];
  const stem = (letters.length > 80 ? [...letters.slice(0, 50), '-', ...letters.slice(-29)] : letters).join(
    '',
  );
  return `${stem.replace(/^-|-$/g, '') || 'plant'}.${extension}`;
}

export function download(name: string, blob: Blob): void {
  const url = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), KEPT_MS);
}
