import { NOUN } from '../model/edit';
import { rowAxisOf, type Axis, type Plant } from '../model/plant';
import { binaryValue, otherAxis, placesOfOnes, type RocPass } from '../roc/rankOrder';

export interface PassLine {
  readonly label: string;
  /** "machine 3" or "part B". */
  readonly name: string;
  /** The places of its operations. */
  readonly ones: readonly number[];
  readonly value: number;
}

export const PASS_WORDS = {
  machines: {
    line: 'row',
    crossing: 'column',
    first: 'leftmost',
    last: 'rightmost',
    start: 'at the top',
    before: 'above',
  },
  parts: {
    line: 'column',
    crossing: 'row',
    first: 'top',
    last: 'bottom',
    start: 'on the left',
    before: 'left of',
  },
} as const;

/** Rows are the machines, unless the plant has its parts in rows. */
export const wordsFor = (plant: Plant, axis: Axis) =>
  PASS_WORDS[axis === rowAxisOf(plant) ? 'machines' : 'parts'];

/** The weight of each place along a line of the pass. */
export const weightsIn = ({ axis, before }: RocPass): number[] =>
  before[otherAxis(axis)].map((_, place, { length }) => 2 ** (length - 1 - place));

/** The rows or columns that a pass sorts, as they stand before it. */
export function linesIn(plant: Plant, { axis, before }: RocPass): PassLine[] {
  const ones = placesOfOnes(plant, before, axis);
  return before[axis].map((line) => {
    const { label } = plant[axis][line]!;
    const value = Number(binaryValue(ones[line]!, before[otherAxis(axis)].length));
    return { label, name: `${NOUN[axis]} ${label}`, ones: ones[line]!, value };
  });
}

/** "32 + 4 + 1 = 37". */
export const valueWorking = ({ ones, value }: PassLine, weights: readonly number[]): string =>
  ones.length > 1 ? `${ones.map((place) => weights[place]).join(' + ')} = ${value}` : String(value);
