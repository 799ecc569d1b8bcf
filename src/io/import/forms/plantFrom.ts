import { ascending } from '../../../core/arrays';
import { createPlant, type Plant } from '../../../core/model/plant';
import { otherAxis, type Axis } from '../../../core/roc/rankOrder';
import { checkCount } from '../size';

/** `links` holds, for each row, indices into `others`, in any order and perhaps more than once. */
export function plantFrom(
  rowAxis: Axis,
  rows: readonly string[],
  others: readonly string[],
  links: readonly (readonly number[])[],
  prices: readonly (number | undefined)[] = [],
): Plant {
  checkCount(rowAxis, rows.length);
  checkCount(otherAxis(rowAxis), others.length);
  const [machines, parts] = rowAxis === 'machines' ? [rows, others] : [others, rows];
  const needs = parts.map(() => new Set<number>());
  links.forEach((linked, row) => {
    for (const other of linked)
      if (rowAxis === 'machines') needs[other]!.add(row);
      else needs[row]!.add(other);
  });
  return createPlant(
    machines.map((label, machine) => ({ label, price: prices[machine] ?? 1 })),
    parts.map((label, part) => ({ label, needs: [...needs[part]!].sort(ascending) })),
  );
}
