import type { Line } from './reading';

export const hasCanonicalHeader = ({ cells }: Line): boolean =>
  cells.length > 2 && cells[0] === 'machine' && cells.at(-1) === 'price';

/** As Export writes it. Nothing in such a table is guessed at: every name is a label, even "Total" or "Route". */
export function isCanonical([header, ...body]: readonly Line[]): boolean {
  if (!header || !hasCanonicalHeader(header)) return false;
  const last = header.cells.length - 1;
  const isPlain = (cell: string, at: number) =>
    at === 0 || at === last || cell === '0' || cell === '1' || cell === '';
  return body.every(({ cells }) => cells.every(isPlain));
}
