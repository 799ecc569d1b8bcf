import { routeOf, usersOfMachines, type Plant, type Step } from '../core/model/plant';

/** A spreadsheet would run such text as a formula, or a reader would trim it. */
const needsGuard = (text: string): boolean => /^[=+\-@'\s]|\s$/.test(text);

/** Puts an apostrophe before text that would not otherwise survive a CSV file as it is. */
export const guardText = (text: string): string => (needsGuard(text) ? `'${text}` : text);

/** The inverse of `guardText`. Any other text loses only the stray spaces around it. */
export const unguardText = (field: string): string =>
  field.startsWith("'") && needsGuard(field.slice(1)) ? field.slice(1) : field.trim();

/** Text is guarded, and quoted if it holds anything that a spreadsheet may take for a separator. */
export function csvField(value: string | number): string {
  if (typeof value === 'number') return String(value);
  const text = guardText(value);
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** `machine, A, B, …, price`, then a row a machine. */
export function canonicalRows(plant: Plant): (string | number)[][] {
  const users = usersOfMachines(plant);
  return [
    ['machine', ...plant.parts.map(({ label }) => label), 'price'],
    ...plant.machines.map(({ label, price }, machine) => {
      const marks = new Array<number>(plant.parts.length).fill(0);
      for (const part of users[machine]!) marks[part] = 1;
      return [label, ...marks, price];
    }),
  ];
}

export const ROUTING_HEADER = ['part', 'step', 'machine', 'time', 'setup', 'demand', 'batch'];
export const MACHINES_HEADER = ['machine', 'price', 'owned', 'hours', 'shared'];

/** Null is an empty cell: the plant does not say. */
type Rows = (string | number | null)[][];

/** A row a step. Steps in no known order have no number, and a part with no operation has no machine. */
export function routingRows({ machines, parts }: Plant): Rows {
  const rows = parts.flatMap((part) => {
    const steps: readonly Partial<Step>[] = part.steps ?? part.needs.map((machine) => ({ machine }));
    const isNumbered = Boolean(routeOf(part)?.length);
    return (steps.length > 0 ? steps : [{}]).map(({ machine, time, setup }, index) =>
      [
        part.label,
        isNumbered ? index + 1 : null,
        machines[machine ?? -1]?.label,
        time,
        setup,
        part.demand,
        part.batch,
      ].map((value) => value ?? null),
    );
  });
  return [ROUTING_HEADER, ...rows];
}

/** A row a machine. */
export const machineRows = ({ machines }: Plant): Rows => [
  MACHINES_HEADER,
  ...machines.map(({ label, price, owned, hours, shared }) => [
    label,
    price,
    owned ?? null,
    hours ?? null,
    shared ? 'yes' : 'no',
  ]),
];

export const writeRows = (rows: Rows): string =>
  rows.map((row) => `${row.map((value) => csvField(value ?? '')).join(',')}\n`).join('');

export const toCanonicalCsv = (plant: Plant): string => writeRows(canonicalRows(plant));
