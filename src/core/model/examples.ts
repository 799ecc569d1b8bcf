import { range } from '../arrays';
import { GEAR_SHOP } from './gearShop';
import { createPlant, type Plant } from './plant';
import type { Weights } from './schema';

export interface Example {
  readonly id: string;
  readonly name: string;
  readonly teaches: string;
  readonly plant: Plant;
  /** For a plant whose prices would dwarf the default weights. */
  readonly weights?: Weights;
}

/** Each row lists the one-letter parts that need a machine; machines are numbered from `firstNumber`. */
function plantOf(firstNumber: number, rows: readonly string[], prices: readonly number[] = []): Plant {
  return createPlant(
    rows.map((_, row) => ({ label: String(firstNumber + row), price: prices[row] ?? 1 })),
    [...new Set(rows.join(''))]
      .sort()
      .map((label) => ({ label, needs: range(rows.length).filter((row) => rows[row]!.includes(label)) })),
  );
}

export const EXAMPLES: readonly Example[] = [
  {
    id: 'nine-parts',
    name: 'Nine parts',
    teaches: 'One tangled block that only duplicates can pull apart.',
    plant: plantOf(
      1,
      ['AC', 'AEF', 'GHI', 'CEH', 'CEHI', 'ABFI', 'BDF', 'ACEHI', 'CDG'],
      [1.4, 1.3, 1.8, 1.6, 1.8, 1.5, 1.2, 1.7, 1.9],
    ),
  },
  {
    id: 'gear-shop',
    name: 'Gear shop',
    teaches: 'A real-size plant, with routes, demand and prices: what must you buy?',
    plant: GEAR_SHOP,
    weights: { alpha: 1000, beta: 1000, growth: 'quadratic' },
  },
  {
    id: 'three-cells',
    name: 'Three cells',
    teaches: 'Rank order clustering alone uncovers three cells.',
    plant: plantOf(1, ['ADH', 'EI', 'CEI', 'BF', 'AH', 'CI', 'BFG']),
  },
  {
    id: 'bottleneck',
    name: 'Bottleneck',
    teaches: 'Two stray operations weld two cells together.',
    plant: plantOf(1, ['ABDH', 'EI', 'CEI', 'BDF', 'AH', 'CI', 'BFG']),
  },
  {
    id: 'one-split',
    name: 'One split',
    teaches: 'The smallest plant in which a second machine pays.',
    plant: plantOf(1, ['ABC', 'AB', 'C']),
  },
  {
    id: 'interleaved',
    name: 'Interleaved',
    teaches: 'No straight cut helps, but the right split does.',
    plant: plantOf(1, ['CE', 'AC', 'BD', 'ABDE']),
  },
  {
    id: 'double-split',
    name: 'Double split',
    teaches: 'Either duplicate alone is a loss; both together pay.',
    plant: plantOf(1, ['ABCD', 'ABCD', 'A', 'A']),
  },
  {
    id: 'three-parts',
    name: 'Three parts',
    teaches: 'Five layouts in all: few enough to cost by hand.',
    plant: plantOf(1, ['AB', 'AB', 'BC']),
  },
  {
    id: 'roc-first',
    name: 'Blocks first',
    teaches: 'Finding the blocks first shrinks the search from 15 layouts to 6.',
    plant: plantOf(1, ['AD', 'AD', 'AC', 'B']),
  },
  {
    id: 'five-parts',
    name: 'Five parts',
    teaches: 'Splitting one machine at a time stops short of the best.',
    plant: plantOf(1, ['AC', 'AB', 'BD', 'CE', 'BC'], [1.4, 1.3, 1.6, 1.1, 1.2]),
  },
  {
    id: 'fourteen-parts',
    name: 'Fourteen parts',
    teaches: '191 million layouts: where sampling earns its keep.',
    plant: plantOf(
      11,
      [
        'COP',
        'AEFO',
        'GIMP',
        'CEHN',
        'EIMO',
        'BDFLNP',
        'BDLO',
        'ACEHLN',
        'CDLO',
        'DLO',
        'BCN',
        'DG',
        'DGLN',
        'CELN',
      ],
      [1.2, 1.5, 1.7, 1.9, 1.1, 1.2, 1.6, 1.1, 1.2, 1.5, 1.7, 1.3, 1.2, 1.8],
    ),
  },
];

export function exampleById(id: string): Example {
  const example = EXAMPLES.find((candidate) => candidate.id === id);
  if (!example) throw new Error(`There is no example "${id}".`);
  return example;
}
