import { capitalise, formatNumber, formatPercent, plural } from '../core/format';
import { capacityOf } from '../core/model/capacity';
import { cellName } from '../core/model/cellNames';
import { rowAxisOf, type Plant } from '../core/model/plant';
import { formatMoney } from '../core/model/units';
import { otherAxis } from '../core/roc/rankOrder';
import { printable } from './output';
import type { Result } from './result';

function proofStatus({ proven, lowerBound, cost }: Result): string {
  if (proven) return 'proven optimal';
  if (!lowerBound) return 'not proven';
  return `gap ${formatPercent(1 - lowerBound / cost, 2)} at most (lower bound ${formatNumber(lowerBound)})`;
}

const listCounts = (counts: (readonly [label: string, count: number])[]) =>
  counts.flatMap(([label, count]) => (count > 0 ? `${label} (+${count})` : [])).join(', ');

/** What one shop would buy too stands apart from what the cells add. */
function purchaseLines({ toBuy, duplicatesPrice }: Result, plant: Plant): string[] {
  const { baseline, shared } = capacityOf(plant);
  const bought = new Map(Object.entries(toBuy));
  const purchases = plant.machines.map(({ label, owned = 1 }, machine) => {
    const forCapacity = Math.max(0, baseline[machine]! - owned);
    return { label, forCapacity, duplicates: (bought.get(label) ?? 0) - forCapacity };
  });
  const forCapacity = listCounts(purchases.map(({ label, forCapacity }) => [label, forCapacity]));
  const duplicates = listCounts(purchases.map(({ label, duplicates }) => [label, duplicates]));
  const hasMachineData = plant.machines.some(
    ({ hours, owned }) => hours !== undefined || owned !== undefined,
  );
  const price = duplicates && hasMachineData ? `, for ${formatMoney(plant, duplicatesPrice)}` : '';
  return [
    ...(shared.length > 0
      ? [`  Shared: ${shared.map((machine) => plant.machines[machine]!.label).join(', ')}`]
      : []),
    ...(forCapacity ? [`  To buy for capacity, as one shop would: ${forCapacity}`] : []),
    `  Duplicates: ${duplicates || 'none'}${price}`,
  ];
}

const machinesOf = ({ machines, copies }: Result['cells'][number]) =>
  machines.map((label) => (copies[label]! > 1 ? `${copies[label]} × ${label}` : label)).join(', ') || 'none';

/** The file's rows come first. */
function orderLines({ order, cut }: Result, plant: Plant): string[] {
  if (!order) return [];
  const rows = rowAxisOf(plant);
  return [
    ...[rows, otherAxis(rows)].map((axis) => `  ${capitalise(axis)} in order: ${order[axis].join(', ')}`),
    ...(cut === undefined ? [] : [`  The dendrogram is cut at ${formatNumber(cut, 6)}`]),
  ];
}

export function describeResult(result: Result, plant: Plant): string {
  const { file, method, cost, cells, efficacy, exceptional = 0, voids = 0 } = result;
  const isGrouping = efficacy !== undefined;
  return [
    isGrouping
      ? `${file}: efficacy ${formatNumber(efficacy)}, with ${plural(exceptional, 'exceptional operation')} and ${plural(voids, 'void')}`
      : `${file}: ${formatNumber(cost)}, ${proofStatus(result)}`,
    `  One shop ${formatNumber(result.oneShopCost)}; rank order clustering ${formatNumber(result.rocCost)}`,
    ...orderLines(result, plant),
    ...cells.map(
      (cell, index) =>
        `  ${cellName(index)}: parts ${cell.parts.join(', ') || 'none'}; machines ${machinesOf(cell)}` +
        (isGrouping ? '' : `; cost ${formatNumber(cell.cost)}`),
    ),
    ...(isGrouping
      ? [`  With the machines that each cell lacks, these families cost ${formatNumber(cost)}`]
      : purchaseLines(result, plant)),
    `  ${method}: ${result.order ? 'done' : plural(result.evaluations, 'evaluation')} in ${formatNumber(result.seconds, 2)} s`,
  ]
    .map(printable)
    .join('\n');
}
