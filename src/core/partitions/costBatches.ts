import type { Block } from '../model/block';
import { familiesOf } from '../model/layout';
import { createFamilyCoster } from '../model/partitionCoster';
import type { Layout } from '../model/problem';
import { assignments, completions } from './enumerate';

/** The partitions that agree on all but the last few parts. It holds until the next batch is asked for. */
export interface CostBatch {
  /** In enumeration order. */
  readonly costs: Float64Array;
  /** The sizes of the families that they share, and how many parts they go on to place. */
  readonly sizes: readonly number[];
  readonly tailLength: number;
  /** The partition behind `costs[index]`, as drawn, in the plant's part indices. */
  layoutAt(index: number): Layout;
}

const TAIL_LENGTH = 5;

/**
 * Costs every partition of a block of any size. For each placing of the leading parts, every family is costed with
 * every subset of the last five; each of the thousands of ways to place those five is then two look-ups.
 */
export function* costBatches(block: Block, separate: boolean): Generator<CostBatch> {
  const partCount = block.parts.length;
  const tailLength = Math.min(TAIL_LENGTH, partCount);
  const headLength = partCount - tailLength;
  const subsets = 1 << tailLength;
  const costFamily = createFamilyCoster(block, separate);
  const members = new Int32Array(partCount);
  // Row f holds family f's cost with each subset of the tail; `at[f]` points at the subset that it has now.
  const table = new Float64Array(partCount * subsets);
  const at = new Int32Array(partCount);
  let buffer = new Float64Array(0);

  const fillRow = (row: Float64Array, offset: number, headCount: number) => {
    for (let subset = 0; subset < subsets; subset++) {
      let count = headCount;
      for (let bit = 0; bit < tailLength; bit++) if ((subset >> bit) & 1) members[count++] = headLength + bit;
      row[offset + subset] = costFamily(members, count);
    }
  };
  const newFamilyRow = new Float64Array(subsets);
  fillRow(newFamilyRow, 0, 0);

  const place = (bit: number, families: number, cost: number, filled: number): number => {
    const isLast = bit << 1 === subsets;
    for (let family = 0; family <= families; family++) {
      const before = at[family]!;
      const total = cost + (table[before + bit]! - table[before]!);
      if (isLast) buffer[filled++] = total;
      else {
        at[family] = before + bit;
        filled = place(bit << 1, family === families ? families + 1 : families, total, filled);
        at[family] = before;
      }
    }
    return filled;
  };

  for (const head of assignments(headLength)) {
    const sizes: number[] = [];
    for (const family of head) sizes[family] = (sizes[family] ?? 0) + 1;
    let cost = 0;
    for (let family = 0; family < sizes.length + tailLength; family++) {
      at[family] = family * subsets;
      let count = 0;
      for (let part = 0; part < headLength; part++) if (head[part] === family) members[count++] = part;
      if (count > 0) fillRow(table, family * subsets, count);
      else table.set(newFamilyRow, family * subsets);
      cost += table[family * subsets]!;
    }
    const length = completions(tailLength, sizes.length);
    if (buffer.length < length) buffer = new Float64Array(length);
    if (tailLength > 0) place(1, sizes.length, cost, 0);
    yield {
      costs: buffer.subarray(0, length),
      sizes,
      tailLength,
      layoutAt: (index) => familiesOf([...head, ...tailAt(index, tailLength, sizes.length)], block.parts),
    };
  }
}

function tailAt(index: number, parts: number, families: number): number[] {
  if (parts === 0) return [];
  const each = completions(parts - 1, families);
  const family = Math.min(families, Math.floor(index / each));
  return [family, ...tailAt(index - family * each, parts - 1, Math.max(families, family + 1))];
}
