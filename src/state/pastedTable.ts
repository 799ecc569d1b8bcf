const listeners = new Set<(text: string) => void>();

/** Hands a pasted text to the feature that opens tables, for an editor that has taken the paste event itself. */
export const openPastedTable = (text: string): void => listeners.forEach((listener) => listener(text));

export function onPastedTable(listener: (text: string) => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}
