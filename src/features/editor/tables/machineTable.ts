import { formatCount, formatNumber, formatPercent, plural } from '../../../core/format';
import { capacityOf, plannedHours, utilisationOf } from '../../../core/model/capacity';
import { append, labelFault } from '../../../core/model/edit';
import type { Machine, Plant } from '../../../core/model/plant';
import { DEFAULT_PRICE, machinesAtDefaultPrice } from '../../../core/model/priceNotices';
import { AMOUNT_RULE, HOURS_RULE, MAX_MACHINES, OWNED_RULE } from '../../../core/model/ranges';
import { formatHours, perPeriod } from '../../../core/model/units';
import type { DecimalMark } from '../../../core/typedNumber';
import { isBinaryMark, markValue } from '../../../io/import/marks';
import type { CellAddress } from '../../../ui/grid/selection';
import type { GridCell, GridColumn, Write } from '../../../ui/grid/source';
import { quote } from '../messages';
import { finderOf, numberCell, readerOf, RowError, withField, type Reader, type Written } from './cells';

const COLUMN = { name: 0, price: 1, owned: 2, hours: 3, shared: 4, load: 5, needed: 6, utilisation: 7 };

const NUMBERS = {
  price: { name: 'price', rule: AMOUNT_RULE },
  owned: { name: 'number owned', rule: OWNED_RULE },
  hours: { name: 'hours', rule: HOURS_RULE, unit: /\s*(h|hrs?|hours?)$/i },
};

/** The load joins them once there are times, and what one shop needs once there are hours too. */
export function machineColumns(plant: Plant): GridColumn[] {
  const hours = `h ${perPeriod(plant)}`;
  const columns: GridColumn[] = [
    { title: 'Machine', kind: 'text', width: 7, whyRequired: 'A machine needs a name.' },
    { title: 'Price', unit: `${plant.currency ?? ''} each`.trim(), kind: 'number', width: 6.5 },
    { title: 'Owned', kind: 'number', width: 4.5 },
    { title: 'Hours', unit: `each, ${perPeriod(plant)}`, kind: 'number', width: 6.5 },
    { title: 'Shared', unit: 'by all cells', kind: 'checkbox', width: 5 },
    { title: 'Load', unit: hours, kind: 'number', width: 5.5, isReadOnly: true },
    { title: 'Needed', unit: 'by one shop', kind: 'number', width: 6, isReadOnly: true },
    { title: 'Utilisation', unit: 'of those', kind: 'number', width: 6, isReadOnly: true },
  ];
  if (!capacityOf(plant).hasTimes) return columns.slice(0, COLUMN.load);
  return plant.machines.some((machine) => machine.hours) ? columns : columns.slice(0, COLUMN.needed);
}

/** What a column is sorted by. */
export function machineValue(plant: Plant, { row, column }: CellAddress): string | number | undefined {
  const { label, price, owned = 1, hours, shared } = plant.machines[row]!;
  const station = capacityOf(plant).oneShop.get(row);
  const utilisation = station && utilisationOf(plant, row, station);
  return [label, price, owned, hours, shared ? 0 : 1, station?.load ?? 0, station?.copies ?? 0, utilisation][
    column
  ];
}

function resultCell(plant: Plant, address: CellAddress, mark: DecimalMark): GridCell {
  const { row, column } = address;
  const { owned = 1, hours } = plant.machines[row]!;
  const value = machineValue(plant, address) as number | undefined;
  const cell = numberCell(value, mark, '–');
  const { load = 0, copies = 0 } = capacityOf(plant).oneShop.get(row) ?? {};
  if (column === COLUMN.load)
    return {
      ...cell,
      shown: formatNumber(load, load < 100 ? 1 : 0),
      tip: 'Demand × (time + setup ÷ batch) ÷ 60, over its steps',
    };
  if (hours === undefined || value === undefined || copies === 0) return { ...cell, look: 'muted' };
  if (column === COLUMN.utilisation)
    return {
      ...cell,
      shown: formatPercent(value, value < 0.01 ? 1 : 0),
      tip: `${formatHours(load)} ÷ (${plural(copies, 'machine')} × ${formatHours(hours)})`,
    };
  const planned = plannedHours(plant, row);
  return {
    ...cell,
    ...(copies > owned && { shown: `${cell.shown} (buy ${formatCount(copies - owned)})`, look: 'strong' }),
    tip: `${formatHours(load)} ÷ ${formatHours(planned)} planned for each = ${formatNumber(load / planned, 2)}, rounded up`,
  };
}

function priceCell(plant: Plant, machine: Machine, mark: DecimalMark): GridCell {
  const cell = numberCell(machine.price, mark);
  return machine.price === DEFAULT_PRICE && machinesAtDefaultPrice(plant).includes(machine)
    ? { ...cell, shown: `${cell.shown} (default)`, look: 'muted', tip: 'No price was given. Type one.' }
    : cell;
}

export function machineCell(plant: Plant, address: CellAddress, mark: DecimalMark): GridCell {
  const machine = plant.machines[address.row]!;
  const { label, owned, hours, shared } = machine;
  const typed = [
    { text: label },
    priceCell(plant, machine, mark),
    numberCell(owned, mark, '1'),
    numberCell(hours, mark, 'no limit'),
    { text: shared ? 'yes' : 'no' },
  ];
  return typed[address.column] ?? resultCell(plant, address, mark);
}

/**
 * The machine that each row is written to. Rows that name known machines go to those, in whatever order they come,
 * since renaming by place would hand one machine's steps to another.
 */
function targetsOf(plant: Plant, { cells, by }: Write, reader: Reader): number[] {
  const find = finderOf(plant.machines);
  const known = reader.rows.map((row) => find(reader.textAt({ row, column: COLUMN.name }) ?? ''));
  if (by !== 'paste' || cells[0]!.length === 1 || known.every((machine) => machine === undefined))
    return reader.rows;
  let next = plant.machines.length;
  return known.map((machine, offset) => {
    const first = machine === undefined ? offset : known.indexOf(machine);
    if (first < offset)
      throw new RowError(
        reader.rows[offset]!,
        `${plant.machines[machine!]!.label} is in row ${reader.rows[first]! + 1} too.`,
      );
    return machine ?? next++;
  });
}

function writeMachine(before: Machine, row: number, reader: Reader): Machine {
  let machine = { ...before, label: reader.textAt({ row, column: COLUMN.name }) ?? before.label };
  for (const field of ['price', 'owned', 'hours'] as const) {
    const address = { row, column: COLUMN[field] };
    const text = reader.textAt(address);
    if (text === undefined) continue;
    if (field === 'hours' && /^0+([.,]0*)?$/.test(text))
      throw new RowError(row, 'a machine with no hours can do no work. Leave the cell empty for no limit.');
    const value = reader.numberAt(address, NUMBERS[field]);
    machine = withField(machine, field, field === 'price' ? (value ?? DEFAULT_PRICE) : value);
  }
  const shared = reader.textAt({ row, column: COLUMN.shared });
  if (shared === undefined) return machine;
  if (!isBinaryMark(shared)) throw new RowError(row, `Shared takes yes or no, not ${quote(shared)}.`);
  const isShared = markValue(shared) === 1;
  return isShared === Boolean(before.shared) ? machine : withField(machine, 'shared', isShared || undefined);
}

/** Throws a `RowError` at the first bad cell. */
export function writeMachines(before: Plant, write: Write, mark: DecimalMark): Written {
  const reader = readerOf(write, mark);
  const targets = targetsOf(before, write, reader);
  let plant = before;
  reader.rows.forEach((row, offset) => {
    const target = targets[offset]!;
    if (target >= MAX_MACHINES) throw new RowError(row, `a plant has at most ${MAX_MACHINES} machines.`);
    if (target >= plant.machines.length) {
      if (!reader.textAt({ row, column: COLUMN.name }))
        throw new RowError(row, 'a new machine needs a name first.');
      plant = append(plant, 'machines');
    }
    plant = {
      ...plant,
      machines: plant.machines.with(target, writeMachine(plant.machines[target]!, row, reader)),
    };
  });
  // Only now, since a paste may swap two names.
  targets.forEach((target, offset) => {
    const fault = labelFault(plant, 'machines', target, plant.machines[target]!.label);
    if (fault) throw new RowError(reader.rows[offset]!, fault.replace(/^A/, 'a'));
  });
  const isByName = targets.some((target, offset) => target !== reader.rows[offset]);
  return {
    plant,
    note: [isByName && 'Each row went to the machine of its name.', reader.note].filter(Boolean).join(' '),
  };
}
