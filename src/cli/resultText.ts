import { formatNumber, formatPercent, plural } from '../core/format';
import { cellName } from '../core/model/cellNames';
import { printable } from './output';
import type { Result } from './result';

function proofStatus({ proven, lowerBound, cost }: Result): string {
  if (proven) return 'proven optimal';
  if (!lowerBound) return 'not proven';
  return `gap ${formatPercent(1 - lowerBound / cost, 2)} at most (lower bound ${formatNumber(lowerBound)})`;
}

function duplicatesIn({ cells }: Result): string {
  const copies = new Map<string, number>();
  for (const label of cells.flatMap(({ machines }) => machines))
    copies.set(label, (copies.get(label) ?? 0) + 1);
  const extra = [...copies]
    .filter(([, count]) => count > 1)
    .map(([label, count]) => `${label} (+${count - 1})`);
  return extra.join(', ') || 'none';
}

export function describeResult(result: Result): string {
  const { file, method, cost, cells, efficacy, exceptional = 0, voids = 0 } = result;
  const isGrouping = efficacy !== undefined;
  return [
    isGrouping
      ? `${file}: efficacy ${formatNumber(efficacy)}, with ${plural(exceptional, 'exceptional operation')} and ${plural(voids, 'void')}`
      : `${file}: ${formatNumber(cost)}, ${proofStatus(result)}`,
    `  One shop ${formatNumber(result.oneShopCost)}; rank order clustering ${formatNumber(result.rocCost)}`,
    ...cells.map(
      (cell, index) =>
        `  ${cellName(index)}: parts ${cell.parts.join(', ')}; machines ${cell.machines.join(', ') || 'none'}` +
        (isGrouping ? '' : `; cost ${formatNumber(cell.cost)}`),
    ),
    isGrouping
      ? `  With the machines that each cell lacks, these families cost ${formatNumber(cost)}`
      : `  Duplicates: ${duplicatesIn(result)}`,
    `  ${method}: ${plural(result.evaluations, 'evaluation')} in ${formatNumber(result.seconds, 2)} s`,
  ]
    .map(printable)
    .join('\n');
}
