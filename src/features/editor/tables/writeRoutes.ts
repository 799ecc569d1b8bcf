// Writes cells into the rows of the routes table, then gathers the rows into parts again by their names.
import { deepEqual } from '../../../core/deepEqual';
import { formatCount, formatNumber } from '../../../core/format';
import { labelFault, nextId, rename } from '../../../core/model/edit';
import { hasOrder, withRoute } from '../../../core/model/editRoutes';
import type { Part, Plant, Step } from '../../../core/model/plant';
import { AMOUNT_RULE, BATCH_RULE, MAX_PARTS, MAX_STEPS } from '../../../core/model/ranges';
import type { DecimalMark } from '../../../core/typedNumber';
import type { Write } from '../../../ui/grid/source';
import { quote } from '../messages';
import { finderOf, readerOf, RowError, withField, type Reader, type Written } from './cells';
import { COLUMN, draftKey, type Drafts, type RouteRow } from './routeTable';

/** "5m" is five minutes here, not five million. */
const MINUTES = /\s*(m|mins?\.?|minutes?)$/i;
const NUMBERS = {
  step: { name: 'step', rule: AMOUNT_RULE },
  time: { name: 'time', rule: AMOUNT_RULE, unit: MINUTES },
  setup: { name: 'setup', rule: AMOUNT_RULE, unit: MINUTES },
  demand: { name: 'demand', rule: AMOUNT_RULE },
  batch: { name: 'batch', rule: BATCH_RULE },
};

export class UnknownMachineError extends RowError {
  /** Every unknown name in the write. */
  readonly names: readonly string[];

  constructor(row: number, names: readonly string[]) {
    super(row, `there is no machine called ${quote(names[0]!)}.`);
    this.names = names;
  }
}

/** A row after the write. */
interface Line {
  readonly row: number;
  readonly name: string;
  /** The part that the row belonged to. */
  readonly owner?: Part;
  readonly step?: Step;
  readonly number?: number;
}

const linesOf = (plant: Plant, rows: readonly RouteRow[]): Line[] =>
  rows.map(({ part, step, number }, row) => {
    const owner = plant.parts[part]!;
    return { row, name: owner.label, owner, step, number };
  });

function checkMachines(reader: Reader, find: ReturnType<typeof finderOf>): void {
  const unknown = reader.rows.flatMap((row) => {
    const name = reader.textAt({ row, column: COLUMN.machine });
    return name && find(name) === undefined ? [{ row, name }] : [];
  });
  const names = new Map(unknown.map(({ name }) => [name.toLowerCase(), name]));
  if (unknown[0]) throw new UnknownMachineError(unknown[0].row, [...names.values()]);
}

function writeLine(line: Line, nameAbove: string, reader: Reader, find: ReturnType<typeof finderOf>): Line {
  const { row } = line;
  const [name, number, machine] = [COLUMN.part, COLUMN.step, COLUMN.machine].map((column) =>
    reader.textAt({ row, column }),
  );
  let { step } = line;
  if (machine) step = { ...step, machine: find(machine)! };
  else if (machine === '' && step) {
    if (!name) throw new RowError(row, 'a step needs a machine.');
    step = undefined;
  }
  for (const field of ['time', 'setup'] as const) {
    const address = { row, column: COLUMN[field] };
    const value = reader.numberAt(address, NUMBERS[field]);
    if (!step && value !== undefined) throw new RowError(row, `a ${field} needs a machine first.`);
    if (step && reader.textAt(address) !== undefined) step = withField(step, field, value);
  }
  const hasAmount = [COLUMN.demand, COLUMN.batch].some((column) => reader.textAt({ row, column }));
  if (hasAmount && !line.owner && !name && !step)
    throw new RowError(row, 'a new row needs a part or a machine first.');
  // Routing sheets often name a part in its first row only.
  const written = name || (name === '' || !line.owner ? nameAbove : line.name);
  if (!written) throw new RowError(row, 'a part needs a name.');
  return {
    ...line,
    name: written,
    step,
    number: number === undefined ? line.number : reader.numberAt({ row, column: COLUMN.step }, NUMBERS.step),
  };
}

/** A part has one demand and one batch, whichever of its rows gives them. */
function withAmount(part: Part, field: 'demand' | 'batch', lines: readonly Line[], reader: Reader): Part {
  const column = COLUMN[field];
  const written = lines.filter(({ row }) => reader.textAt({ row, column }) !== undefined);
  if (written.length === 0) return part;
  const [first, ...others] = written.flatMap(({ row }) => {
    const value = reader.numberAt({ row, column }, NUMBERS[field]);
    return value === undefined ? [] : [{ row, value }];
  });
  const other = others.find(({ value }) => value !== first!.value);
  if (other)
    throw new RowError(
      other.row,
      `the ${field} of ${part.label} is ${formatNumber(other.value)} here, but ${formatNumber(first!.value)} in row ${first!.row + 1}. A part has one ${field}.`,
    );
  return withField(part, field, first?.value);
}

/** Numbered steps go to their places, and the others keep their order around them. */
function inOrder(lines: readonly Line[]): Line[] {
  const numbered = lines.filter(({ number }) => number !== undefined).sort((a, b) => a.number! - b.number!);
  const ordered = lines.filter(({ number }) => number === undefined);
  let place = -1;
  numbered.forEach((line, index) => {
    const previous = numbered[index - 1];
    if (previous && previous.number === line.number)
      throw new RowError(
        line.row,
        `${line.name} already has a step ${line.number}, in row ${previous.row + 1}.`,
      );
    place = Math.max(place + 1, line.number! - 1);
    ordered.splice(place, 0, line);
  });
  return ordered;
}

function writePart(before: Part, lines: readonly Line[], reader: Reader): Part {
  const withStep = lines.filter(({ step }) => step);
  if (withStep.length > MAX_STEPS)
    throw new RowError(withStep[MAX_STEPS]!.row, `a part has at most ${formatCount(MAX_STEPS)} steps.`);
  const isNumbered = withStep.every(({ number }) => number !== undefined);
  const isCleared = withStep.every(({ row }) => reader.textAt({ row, column: COLUMN.step }) === '');
  const isOrdered = isNumbered || (hasOrder(before) && !isCleared);
  const sorted = inOrder(withStep);
  const steps = (isOrdered ? sorted : withStep).map(({ step }) => step!);
  const part = withAmount(
    withAmount(withRoute(before, steps, isOrdered), 'demand', lines, reader),
    'batch',
    lines,
    reader,
  );
  return deepEqual(part, before) ? before : part;
}

/** Takes the rows of these parts for their routes, with the steps that have been numbered in their places. */
export function confirmOrder(plant: Plant, rows: readonly RouteRow[], chosen: readonly Part[]): Plant {
  const lines = groupByName(linesOf(plant, rows));
  const isChosen = new Set(chosen);
  const confirmed = (part: Part) =>
    withRoute(
      part,
      inOrder(lines.get(part.label)!).flatMap(({ step }) => step ?? []),
      true,
    );
  return { ...plant, parts: plant.parts.map((part) => (isChosen.has(part) ? confirmed(part) : part)) };
}

function groupByName(lines: readonly Line[]): Map<string, Line[]> {
  const groups = new Map<string, Line[]>();
  for (const line of lines) {
    if (!groups.has(line.name)) groups.set(line.name, []);
    groups.get(line.name)!.push(line);
  }
  return groups;
}

export interface WrittenRoutes extends Written {
  readonly drafts?: Drafts;
}

/** A name typed in a part's first row renames it. A known name in the empty last row begins a step of that part. */
function typePartName(
  plant: Plant,
  rows: readonly RouteRow[],
  row: number,
  name: string,
): WrittenRoutes | undefined {
  const typedIn = rows[row];
  if (!typedIn) {
    const part = plant.parts.findIndex(({ label }) => label === name);
    const offset = rows.filter((other) => other.part === part && other.step).length;
    return part < 0 ? undefined : { plant, drafts: { gap: { part, offset } } };
  }
  if (typedIn.offset > 0 && name !== '') return undefined;
  const fault = labelFault(plant, 'parts', typedIn.part, name);
  if (fault) throw new RowError(row, fault.replace(/^A/, 'a'));
  return { plant: rename(plant, 'parts', typedIn.part, name) };
}

/** Throws a `RowError` at the first bad cell. */
export function writeRoutes(
  plant: Plant,
  rows: readonly RouteRow[],
  write: Write,
  mark: DecimalMark,
): WrittenRoutes {
  const { at, cells, by } = write;
  const isOneCell = cells.length === 1 && cells[0]!.length === 1;
  const named =
    isOneCell &&
    by !== 'fill' &&
    at.column === COLUMN.part &&
    typePartName(plant, rows, at.row, cells[0]![0]!);
  if (named) return named;

  const reader = readerOf(write, mark);
  const find = finderOf(plant.machines);
  checkMachines(reader, find);
  const lines = linesOf(plant, rows);
  const touched = new Set<string>();
  for (const row of reader.rows) {
    const line = lines[row] ?? { row, name: '' };
    lines[row] = writeLine(line, lines[row - 1]?.name ?? '', reader, find);
    touched.add(line.name).add(lines[row].name);
  }

  const groups = groupByName(lines);
  const known = new Map(plant.parts.map((part) => [part.label, part]));
  const numbers = new Map<string, number>();
  let id = nextId(plant.parts);
  const parts = [...groups].map(([label, group], index) => {
    const { row, owner } = group[0]!;
    if (index >= MAX_PARTS) throw new RowError(row, `a plant has at most ${formatCount(MAX_PARTS)} parts.`);
    // Only the name is new if just the names were written, over all the rows of one part.
    const isRenamed =
      owner &&
      cells[0]!.length === 1 &&
      !groups.has(owner.label) &&
      rows[row]!.offset === 0 &&
      group.every((line) => line.owner === owner);
    const before = known.get(label) ?? { needs: [], ...owner, id: isRenamed ? owner.id : id++, label };
    const part = touched.has(label) ? writePart(before, group, reader) : before;
    if (!hasOrder(part))
      group.forEach(({ step, number }, offset) => {
        if (step && number !== undefined) numbers.set(draftKey(part, offset, step), number);
      });
    return part;
  });
  return { plant: { ...plant, parts }, drafts: { numbers }, note: reader.note };
}
