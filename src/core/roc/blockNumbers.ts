import { range } from '../arrays';
import { inheritNumbers } from '../model/cellNames';
import type { Plant } from '../model/plant';
import type { Layout } from '../model/problem';
import { findCells, partsIn } from './findCells';
import { rocOrder } from './rankOrder';

/**
 * Numbers families as the blocks are numbered when the rows are sorted first, so that a cell keeps its name and colour
 * when the columns are. Families that are not the plant's blocks are numbered in their own order.
 */
export function blockNumbers(plant: Plant, families: Layout): number[] {
  const order = rocOrder(plant);
  const blocks = findCells(plant, order).cells.map((cell) => partsIn(order, cell));
  const blockOf = new Map(blocks.flatMap((parts, block) => parts.map((part) => [part, block])));
  const areBlocks =
    families.length === blocks.length &&
    families.every((parts) => new Set(parts.map((part) => blockOf.get(part))).size === 1);
  return areBlocks ? inheritNumbers(families, (part) => blockOf.get(part)) : range(families.length);
}
