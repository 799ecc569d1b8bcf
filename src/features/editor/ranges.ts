import { range } from '../../core/arrays';
import { transposeRange, type CellRange } from '../../core/clipboardRange';
import { formatCount } from '../../core/format';
import { append, labelFault, MAX_COUNT, rename, setOperation, setPrice } from '../../core/model/edit';
import { AMOUNT_RULE, type Plant } from '../../core/model/plant';
import type { Axis } from '../../core/roc/rankOrder';
import { decimalMarkIn, readTypedNumber, writeNumber, type DecimalMark } from '../../core/typedNumber';
import { isBinaryMark, markValue } from '../../io/import/marks';
import { quote } from './messages';
import { isNeededAt, kindAt, sizeOf, type Position, type Selection } from './position';

const AXES = ['machines', 'parts'] as const;

/** Turns a range as it is shown into one with a row for each machine, and back. */
export const byMachine = (cells: CellRange, rowAxis: Axis): CellRange =>
  rowAxis === 'machines' ? cells : transposeRange(cells);

/** The selected cells, with a row for each machine. */
export function copyRange(plant: Plant, selection: Selection, mark: DecimalMark): CellRange {
  const textAt = (position: Position) => {
    const kind = kindAt(plant, position);
    if (kind === 'square') return isNeededAt(plant, position) ? '1' : '0';
    if (kind === 'price') return writeNumber(plant.machines[position.machines]!.price, mark);
    if (kind) return plant[kind][position[kind]]!.label;
    return position.parts < 0 ? 'Machine' : 'Price';
  };
  const [machines, parts] = AXES.map((axis) =>
    range(sizeOf(selection, axis)).map((offset) => selection.first[axis] + offset),
  );
  return machines!.map((machine) => parts!.map((part) => textAt({ machines: machine, parts: part })));
}

export interface Pasted {
  readonly plant: Plant;
  readonly selection: Selection;
  readonly counts: { readonly names: number; readonly prices: number; readonly squares: number };
  /** Prices beyond the last machine. */
  readonly leftOver: number;
  /** How the first price with two meanings was read. */
  readonly note?: string;
}

/** Whether the last column lands on the prices and is meant for them. Otherwise it is one more part. */
function endsInPrices(plant: Plant, start: Position, cells: CellRange): boolean {
  if (start.parts + cells[0]!.length - 1 !== plant.parts.length || start.machines < 0) return false;
  return kindAt(plant, start) !== 'square' || !cells.every((row) => isBinaryMark(row.at(-1)!));
}

/**
 * Fills `cells`, which have a row for each machine, into the plant from `start`: all of them or, with a fault, none.
 * Names and squares beyond the edge add machines and parts.
 */
export function pasteRange(
  before: Plant,
  start: Position,
  cells: CellRange,
  mark: DecimalMark,
): Pasted | { readonly fault: string } {
  const hasPrices = endsInPrices(before, start, cells);
  const isPricesOnly = kindAt(before, start) === 'price';
  if (isPricesOnly && !hasPrices)
    return { fault: 'Prices fill one row or column, and this range has several.' };
  const rows = isPricesOnly ? cells.slice(0, before.machines.length - start.machines) : cells;
  const last = { machines: start.machines + rows.length - 1, parts: start.parts + rows[0]!.length - 1 };
  const isPrice = (part: number) => hasPrices && part === last.parts;
  const isSquare = ({ machines, parts }: Position) => machines >= 0 && parts >= 0 && !isPrice(parts);
  const positionAt = (row: number, column: number) => ({
    machines: start.machines + row,
    parts: start.parts + column,
  });

  for (const [row, texts] of rows.entries()) {
    const wrong = texts.find((text, column) => isSquare(positionAt(row, column)) && !isBinaryMark(text));
    if (wrong !== undefined)
      return {
        fault: `A square takes 0 or 1, not ${quote(wrong)}. For prices or names, click the first one and paste.`,
      };
  }

  let plant = before;
  for (const axis of AXES) {
    const needed = last[axis] + (axis === 'parts' && hasPrices ? 0 : 1);
    if (needed > MAX_COUNT[axis])
      return { fault: `A plant has at most ${formatCount(MAX_COUNT[axis])} ${axis}.` };
    while (plant[axis].length < needed) plant = append(plant, axis);
  }

  const priceMark = hasPrices ? decimalMarkIn(cells.map((row) => row.at(-1)!)) : undefined;
  const counts = { names: 0, prices: 0, squares: 0 };
  const renamed: [Axis, number][] = [];
  let note: string | undefined;
  for (const [row, texts] of rows.entries())
    for (const [column, text] of texts.entries()) {
      const position = positionAt(row, column);
      const { machines: machine, parts: part } = position;
      if (isSquare(position)) {
        plant = setOperation(plant, machine, part, markValue(text) === 1);
        counts.squares++;
      } else if (!isPrice(part)) {
        const axis = part < 0 ? 'machines' : 'parts';
        if (plant[axis][position[axis]]!.label !== text) plant = rename(plant, axis, position[axis], text);
        renamed.push([axis, position[axis]]);
        counts.names++;
      } else if (text !== '') {
        const { label, price } = plant.machines[machine]!;
        const typed = readTypedNumber(
          text,
          `The price of ${label}, ${quote(text)},`,
          AMOUNT_RULE,
          priceMark ?? mark,
        );
        if ('fault' in typed) return typed;
        if (typed.note && !priceMark) note ??= `${quote(text)} was ${typed.note.toLowerCase()}`;
        if (typed.value !== price) plant = setPrice(plant, machine, typed.value);
        counts.prices++;
      }
    }

  // Only now, since a paste may swap two names.
  for (const [axis, index] of renamed) {
    const fault = labelFault(plant, axis, index, plant[axis][index]!.label);
    if (fault) return { fault };
  }
  return { plant, selection: { first: start, last }, counts, leftOver: cells.length - rows.length, note };
}
