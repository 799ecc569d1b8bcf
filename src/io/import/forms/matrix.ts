import { defined } from '../../../core/defined';
import { capitalise, named } from '../../../core/format';
import { NOUN } from '../../../core/model/edit';
import { letterLabel } from '../../../core/model/plant';
import { otherAxis, type Axis } from '../../../core/roc/rankOrder';
import { readPrices } from '../amounts';
import { cellAt } from '../lines';
import { isBinary, markValue } from '../marks';
import { labelClues, opposite, orient, type Clue } from '../orientation';
import { cellName, columnName, placesWere, quote, rowName } from '../places';
import { doubt, type Context, type Line, type Table } from '../reading';
import { Fit, fitOf } from '../records/headings';
import { currencyOf } from '../records/values';
import { checkCount, checkShape } from '../size';
import { axisNamedBy, axisNamedFirstBy, findPrice, namesTotal, withoutPointZero } from '../words';
import {
  withoutNamedAsides,
  withoutOddStrips,
  withoutWeights,
  type Strip,
  type ValuesOf,
} from './matrixAsides';
import { findFrame, type Frame } from './matrixFrame';
import { numbersSteps, withDemand, withStepOrder, withTimes } from './matrixSteps';
import { plantFrom } from './plantFrom';
import { withoutSideTitle } from './sideTitle';

type TextAt = (row: Strip, column: Strip) => string;

const labelsIn = (strips: readonly Strip[]) => strips.map(({ label }) => label);

/** The strips, and apart from them the one that holds prices. */
function takePrices(strips: readonly Strip[]): [Strip[], Strip | undefined] {
  const prices = strips[findPrice(labelsIn(strips))];
  return [strips.filter((strip) => strip !== prices), prices];
}

function headingClues({ header, labelColumn, titles }: Frame): Clue[] {
  const corner = cellAt(header, labelColumn ?? -1);
  const spanning = titles
    .at(-1)
    ?.cells.slice((labelColumn ?? 0) + 1)
    .find(axisNamedBy);
  return [
    [axisNamedBy(corner), 3],
    [axisNamedFirstBy(corner), 0.5],
    [opposite(axisNamedBy(spanning ?? '')), 2],
  ];
}

function nameStrips(strips: readonly Strip[], axis: Axis, isLabelled: boolean): string[] {
  if (!isLabelled)
    return strips.map((_, index) => (axis === 'parts' ? letterLabel(index) : String(index + 1)));
  const places = new Map<string, string>();
  for (const { label, place } of strips) {
    if (label === '') throw new Error(`${capitalise(place)} has operations but no name.`);
    if (places.has(label))
      throw new Error(
        `Two ${axis} are called ${quote(label)}: ${places.get(label)} and ${place}. Rename one.`,
      );
    places.set(label, place);
  }
  return labelsIn(strips);
}

/** Names the first cell that passes the test, and what it holds. */
function findCell(
  rows: readonly Strip[],
  columns: readonly Strip[],
  values: number[][],
  textAt: TextAt,
  test: (value: number) => boolean,
) {
  const row = values.findIndex((line) => line.some(test));
  if (row < 0) return undefined;
  const [own, column] = [rows[row]!, columns[values[row]!.findIndex(test)]!];
  const labels = [own.label, column.label].filter(Boolean).join(', ');
  return `${capitalise(cellName(own.at, column.at))}${labels && ` (${labels})`} holds ${quote(textAt(own, column))}`;
}

/** A gap among written zeros may be a value that was lost. */
function noteGaps(rows: readonly Strip[], columns: readonly Strip[], textAt: TextAt, { notices }: Context) {
  let [zeros, gaps, place] = [0, 0, ''];
  for (const row of rows)
    for (const column of columns) {
      const text = textAt(row, column);
      if (text === '0') zeros++;
      else if (text === '' && gaps++ === 0) place = capitalise(cellName(row.at, column.at));
    }
  if (gaps > 0 && zeros > gaps)
    notices.push(doubt(`${place} is empty where other cells hold 0. Empty cells were read as no operation.`));
}

export function readMatrix(lines: readonly Line[], context: Context): Table {
  const side = withoutSideTitle(lines);
  const frame = findFrame(side.lines, context);
  const { header, labelColumn, body, isCanonical } = frame;
  const byRow = new Map(body.map((line) => [line.row, line]));
  const textAt: TextAt = (row, column) => cellAt(byRow.get(row.at), column.at);
  const alongRow: ValuesOf = (row, across) => {
    const line = byRow.get(row.at);
    return across.map(({ at }) => markValue(cellAt(line, at)));
  };
  const alongColumn: ValuesOf = (column, across) => across.map((row) => markValue(textAt(row, column)));
  const labelOf = (text: string) => (isCanonical ? text : withoutPointZero(text));

  if (!isCanonical) checkShape(body.length, frame.columns.length);
  const allRows = body.map((line) => ({
    at: line.row,
    place: rowName(line.row),
    label: labelOf(cellAt(line, labelColumn ?? -1)),
  }));
  const allColumns = frame.columns.map((at) => ({
    at,
    place: columnName(at),
    label: labelOf(cellAt(header, at)),
  }));
  const [otherRows, priceRow] = isCanonical ? [allRows, undefined] : takePrices(allRows);
  const [otherColumns, priceColumn] = isCanonical
    ? [allColumns.slice(0, -1), allColumns.at(-1)]
    : takePrices(allColumns);
  const [demandRow, demandColumn] = [otherRows, otherColumns].map((strips) =>
    isCanonical ? undefined : strips.find(({ label }) => fitOf(label, 'demand') === Fit.exact),
  );
  let [rows, columns] = [
    otherRows.filter((row) => row !== demandRow),
    otherColumns.filter((column) => column !== demandColumn),
  ];
  if (isCanonical) {
    const totals = [...rows, ...columns].filter(({ label }) => namesTotal(label));
    if (totals.length > 0)
      context.notices.push({ text: `${capitalise(placesWere(totals))} kept, holding only 0s and 1s.` });
  } else {
    [rows, columns] = [withoutNamedAsides(rows, context), withoutNamedAsides(columns, context)];
    [rows, columns] = withoutWeights(rows, columns, alongRow, context);
    rows = withoutOddStrips(rows, columns, alongRow, labelColumn !== undefined, context);
    columns = withoutOddStrips(columns, rows, alongColumn, header !== undefined, context);
  }

  const values = rows.map((row) => alongRow(row, columns));
  const number = findCell(rows, columns, values, textAt, (value) => !isBinary(value));
  const texts = {
    rows: number ? rows.map((row) => columns.map((column) => textAt(row, column))) : [],
    columns: number ? columns.map((column) => rows.map((row) => textAt(row, column))) : [],
  };
  const isStepped = { rows: numbersSteps(texts.rows), columns: numbersSteps(texts.columns) };
  const clues: Clue[] = isCanonical
    ? [['machines', 1]]
    : [
        ...headingClues(frame),
        [side.axis, 3],
        [isStepped.rows === isStepped.columns ? undefined : isStepped.rows ? 'parts' : 'machines', 0.9],
        ...labelClues(labelsIn(rows), labelsIn(columns)),
        [priceColumn && 'machines', 1.5],
        [priceRow && 'parts', 1.5],
        [demandRow && 'machines', 0.9],
        [demandColumn && 'parts', 0.9],
      ];
  const rowAxis = orient(clues, 'machines', 'Each row', context);
  const isUpright = rowAxis === 'machines';
  checkCount(rowAxis, rows.length);
  checkCount(otherAxis(rowAxis), columns.length);
  const unknown = findCell(rows, columns, values, textAt, Number.isNaN);
  if (unknown)
    throw new Error(
      `${unknown}. Mark an operation with 1, x or its step number, and none with 0 or nothing.`,
    );
  noteGaps(rows, columns, textAt, context);
  const rowLabels = nameStrips(rows, rowAxis, labelColumn !== undefined);
  const columnLabels = nameStrips(columns, otherAxis(rowAxis), header !== undefined);

  const [prices, partPrices] = isUpright ? [priceColumn, priceRow] : [priceRow, priceColumn];
  if (partPrices)
    context.notices.push(
      doubt(`${capitalise(placesWere([partPrices]))} left out: only machines have prices.`),
    );
  const machineLabels = isUpright ? rowLabels : columnLabels;
  const cells = (prices ? (isUpright ? rows : columns) : []).map((strip, index) => {
    const [row, column] = isUpright ? [strip, prices!] : [prices!, strip];
    return { text: textAt(row, column), machine: machineLabels[index]!, place: cellName(row.at, column.at) };
  });
  const unpriced = cells.filter(({ text }) => text === '');
  if (unpriced.length > 0)
    context.notices.push(
      doubt(
        `No price is given for ${named(
          NOUN.machines,
          unpriced.map(({ machine }) => machine),
        )} (${unpriced[0]!.place}), so 1 was used.`,
      ),
    );

  const links = values.map((line) => [...line.keys()].filter((column) => line[column]! > 0));
  const placesOf = (...strips: (Strip | undefined)[]) => strips.flatMap((strip) => strip?.at ?? []);
  const currency =
    prices && !isCanonical
      ? currencyOf([prices.label, ...cells.map(({ text }) => text)], context)
      : undefined;
  const plant = {
    ...plantFrom(rowAxis, rowLabels, columnLabels, links, readPrices(cells, context)),
    ...defined({ currency }),
  };
  const byPart = isUpright ? 'columns' : 'rows';
  const corner = { row: 0, cells: [cellAt(header, labelColumn ?? -1)] };
  const routed = isStepped[byPart]
    ? withStepOrder(plant, texts[byPart], context)
    : number && withTimes(plant, texts[byPart], [corner, ...frame.titles], context);
  if (number && !routed)
    context.notices.push(
      isStepped.rows || isStepped.columns
        ? {
            text: 'Step numbers were read as operations. They count along each machine, so they give no routes.',
          }
        : doubt(`${number}. Every number above 0 was read as one operation.`, 'timeUnit'),
    );
  const [demand, misplaced] = isUpright ? [demandRow, demandColumn] : [demandColumn, demandRow];
  if (misplaced)
    context.notices.push(doubt(`${capitalise(placesWere([misplaced]))} left out: only parts have a demand.`));
  const demands = (demand ? (isUpright ? columns : rows) : []).map((part) => {
    const [row, column] = isUpright ? [demand!, part] : [part, demand!];
    return { text: textAt(row, column), place: cellName(row.at, column.at) };
  });
  return {
    plant: demand ? withDemand(routed || plant, demand.label, demands, context) : routed || plant,
    rowAxis,
    hasPrices: unpriced.length < cells.length,
    rows: [...(header ? [header.row] : []), ...placesOf(...rows, isUpright ? demand : prices)],
    columns: [
      ...(labelColumn === undefined ? [] : [labelColumn]),
      ...placesOf(...columns, isUpright ? prices : demand),
    ],
    below: frame.below,
  };
}
