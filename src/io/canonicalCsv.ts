import { usersOfMachines, type Plant } from '../core/model/plant';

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

export const toCanonicalCsv = (plant: Plant): string =>
  canonicalRows(plant)
    .map((row) => `${row.map(csvField).join(',')}\n`)
    .join('');
