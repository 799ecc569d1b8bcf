import { sameOrder } from '../../core/arrays';
import { MACHINES_HEADER, ROUTING_HEADER } from '../canonicalCsv';
import type { Line } from './reading';

export const hasCanonicalHeader = ({ cells }: Line): boolean =>
  cells.length > 2 && cells[0] === 'machine' && cells.at(-1) === 'price';

/** Whether the headings are those of a matrix, a routing sheet or a machine list as Export writes them. */
export const isOwnHeader = (cells: readonly string[]): boolean =>
  hasCanonicalHeader({ row: 0, cells }) ||
  sameOrder(cells, ROUTING_HEADER) ||
  sameOrder(cells, MACHINES_HEADER);

/** As Export writes it. Nothing in such a table is guessed at: every name is a label, even "Total" or "Route". */
export function isCanonical([header, ...body]: readonly Line[]): boolean {
  if (!header || !hasCanonicalHeader(header)) return false;
  const last = header.cells.length - 1;
  const isPlain = (cell: string, at: number) =>
    at === 0 || at === last || cell === '0' || cell === '1' || cell === '';
  return body.every(({ cells }) => cells.every(isPlain));
}
