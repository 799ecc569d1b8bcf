import type { Growth, Weights } from './problem';

export const grow = (size: number, growth: Growth): number => (growth === 'linear' ? size : size * size);

/** What a cell pays for its size: α·|M|² and β·|P|². */
export const sizeTerms = ({ alpha, beta, growth }: Weights, machines: number, parts: number) => ({
  machineTerm: alpha * grow(machines, growth),
  partTerm: beta * grow(parts, growth),
});

type Size = readonly [machines: number, parts: number];

/**
 * What the size terms add when one cell becomes two. Whole numbers are subtracted before they are weighted, so
 * equal divisions tie exactly.
 */
export function termsOfDivision({ alpha, beta, growth }: Weights, whole: Size, a: Size, b: Size) {
  const gain = (axis: 0 | 1) => grow(a[axis], growth) + grow(b[axis], growth) - grow(whole[axis], growth);
  return { machineTerm: alpha * gain(0), partTerm: beta * gain(1) };
}

/** The size terms as tables, for hot loops. */
export class SizeCost {
  readonly machineTerm: Float64Array;
  readonly partTerm: Float64Array;

  constructor(weights: Weights, maxMachines: number, maxParts: number) {
    const table = (max: number, term: (size: number) => number) =>
      new Float64Array(max + 1).map((_, size) => term(size));
    this.machineTerm = table(maxMachines, (size) => sizeTerms(weights, size, 0).machineTerm);
    this.partTerm = table(maxParts, (size) => sizeTerms(weights, 0, size).partTerm);
  }

  of(machines: number, parts: number): number {
    return this.machineTerm[machines]! + this.partTerm[parts]!;
  }

  /** What it adds when a cell goes from the first two sizes to the last two. */
  change(machines: number, parts: number, newMachines: number, newParts: number): number {
    const { machineTerm, partTerm } = this;
    return machineTerm[newMachines]! - machineTerm[machines]! + (partTerm[newParts]! - partTerm[parts]!);
  }
}
