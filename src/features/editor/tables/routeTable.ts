// The routes as a table: a row for each step, and one for a part that has none.
import { sum } from '../../../core/arrays';
import type { Part, Plant, Step } from '../../../core/model/plant';
import { hasOrder, stepsOf } from '../../../core/model/editRoutes';
import { perPeriod } from '../../../core/model/units';
import type { DecimalMark } from '../../../core/typedNumber';
import type { GridCell, GridColumn } from '../../../ui/grid/source';
import { numberCell } from './cells';

export const COLUMN = { part: 0, step: 1, machine: 2, time: 3, setup: 4, demand: 5, batch: 6 };

export interface RouteRow {
  /** An index into the plant's parts. */
  readonly part: number;
  /** Its place among the part's rows. */
  readonly offset: number;
  /** Absent until a machine is typed. */
  readonly step?: Step;
  /** Typed for a part whose other steps have no number yet. */
  readonly number?: number;
}

/** What has been begun in the table, and is no part of the plant yet. */
export interface Drafts {
  /** An inserted step that waits for its machine. */
  readonly gap?: { readonly part: number; readonly offset: number };
  /** Step numbers by `draftKey`. */
  readonly numbers?: ReadonlyMap<string, number>;
}

export const draftKey = (part: Part, offset: number, step: Step): string =>
  `${part.id} ${offset} ${step.machine}`;

export function routeRows(plant: Plant, { gap, numbers }: Drafts = {}): RouteRow[] {
  return plant.parts.flatMap((item, part) => {
    const steps: (Step | undefined)[] = [...stepsOf(item)];
    if (steps.length === 0 || gap?.part === part) steps.splice(gap?.offset ?? 0, 0, undefined);
    return steps.map((step, offset) => ({
      part,
      offset,
      step,
      number:
        step && numbers?.size && !hasOrder(item) ? numbers.get(draftKey(item, offset, step)) : undefined,
    }));
  });
}

export const routeColumns = (plant: Plant): GridColumn[] => [
  {
    title: 'Part',
    kind: 'text',
    width: 7.5,
    whyRequired: 'A part needs a name. To take it out, use Remove rows.',
  },
  { title: 'Step', kind: 'number', width: 3.25 },
  {
    title: 'Machine',
    kind: 'text',
    width: 6,
    whyRequired: 'A step needs a machine. To take it out, use Remove rows.',
    suggestions: plant.machines.map(({ label }) => label),
  },
  { title: 'Time', unit: 'min a unit', kind: 'number', width: 5 },
  { title: 'Setup', unit: 'min a batch', kind: 'number', width: 5.5 },
  { title: 'Demand', unit: `units ${perPeriod(plant)}`, kind: 'number', width: 6.5 },
  { title: 'Batch', unit: 'units', kind: 'number', width: 4.5 },
];

function stepCell(part: Part, { step, offset, number }: RouteRow): GridCell {
  if (!step) return { text: '' };
  if (hasOrder(part)) return { text: String(offset + 1) };
  return number === undefined
    ? { text: '', shown: '?', look: 'muted', tip: 'The order of the steps is not known' }
    : {
        text: String(number),
        shown: `${number}?`,
        tip: 'It counts once every step of the part has a number',
      };
}

export function routeCell(plant: Plant, row: RouteRow, column: number, mark: DecimalMark): GridCell {
  const part = plant.parts[row.part]!;
  const { step } = row;
  const isFirst = row.offset === 0;
  switch (column) {
    case COLUMN.part:
      return { text: part.label, look: isFirst ? 'strong' : 'muted' };
    case COLUMN.step:
      return stepCell(part, row);
    case COLUMN.machine:
      return step
        ? { text: plant.machines[step.machine]!.label }
        : { text: '', shown: 'Type a machine', look: 'muted' };
    case COLUMN.time:
      return numberCell(step?.time, mark);
    case COLUMN.setup:
      return numberCell(step?.setup, mark);
    default: {
      const hasTimes = part.steps?.some(({ time, setup }) => time ?? setup);
      const cell = numberCell(column === COLUMN.demand ? part.demand : part.batch, mark, hasTimes ? '1' : '');
      return isFirst ? cell : { ...cell, look: 'muted' };
    }
  }
}

/** What a column sorts the parts by. A part's steps stay together, in their order. */
export function partValue(plant: Plant, part: Part, column: number): string | number | undefined {
  const steps = stepsOf(part);
  const total = (field: 'time' | 'setup') => sum(steps.map((step) => step[field] ?? 0));
  const firstMachine = steps[0] && plant.machines[steps[0].machine]!.label;
  return [part.label, steps.length, firstMachine, total('time'), total('setup'), part.demand, part.batch][
    column
  ];
}
