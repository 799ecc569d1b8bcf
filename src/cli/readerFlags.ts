import { listOf } from '../core/format';
import { parseRange } from '../io/import/places';
import {
  DETAILS,
  FORMS,
  ROLES,
  TIME_UNITS,
  type Choices,
  type ColumnChoice,
  type UserChoice,
} from '../io/import/reading';
import type { Arguments } from './arguments';

export const READER_FLAGS = {
  sheet: 'string',
  range: 'string',
  form: 'string',
  'parts-in-rows': 'boolean',
  'machines-in-rows': 'boolean',
  column: 'string',
  'header-row': 'string',
  'time-unit': 'string',
  'setup-unit': 'string',
  decimal: 'string',
  encoding: 'string',
  prices: 'string',
  machines: 'string',
} as const;

export const FLAG_FOR: Record<UserChoice, string> = {
  sheet: '--sheet',
  range: '--range',
  form: '--form',
  rowAxis: '--parts-in-rows or --machines-in-rows',
  columns: '--column',
  headerRow: '--header-row',
  timeUnit: '--time-unit',
  setupUnit: '--setup-unit',
  decimal: '--decimal point or --decimal comma',
  encoding: '--encoding',
};

function columnChoice(text: string): ColumnChoice {
  const [, name, column] = /^\s*(\w+)\s*=(.+)$/s.exec(text) ?? [];
  const role = ROLES.find((role) => role === name?.toLowerCase());
  if (role) return { role, column: column!.trim() };
  throw new Error(
    `--column takes a role and a heading, such as part=MATNR. The roles are ${listOf(ROLES, ROLES.length)}.`,
  );
}

export function choicesIn(given: Arguments): Choices {
  const [byParts, byMachines] = [given.has('parts-in-rows'), given.has('machines-in-rows')];
  if (byParts && byMachines) throw new Error('Give --parts-in-rows or --machines-in-rows, not both.');
  if (given.has('range')) parseRange(given.text('range')!);
  const columns = given.texts('column').map(columnChoice);
  const twice = columns.find(
    ({ role }, at) =>
      !['machine', 'time', 'setup', 'ignore'].includes(role) &&
      columns.findIndex((other) => other.role === role) < at,
  );
  if (twice) throw new Error(`Give --column ${twice.role} only once.`);
  return {
    sheet: given.text('sheet'),
    range: given.text('range'),
    form: given.choice('form', [...FORMS, DETAILS]),
    rowAxis: byParts ? 'parts' : byMachines ? 'machines' : undefined,
    columns,
    headerRow: given.number('header-row', { min: 0, max: 1e7, whole: true }),
    timeUnit: given.choice('time-unit', TIME_UNITS),
    setupUnit: given.choice('setup-unit', TIME_UNITS),
    decimal: given.choice('decimal', ['point', 'comma']),
    encoding: given.text('encoding'),
  };
}
