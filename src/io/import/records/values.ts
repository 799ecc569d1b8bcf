// Reads the numbers in the columns of a table of records, once their roles are known.
import { currencyIn } from '../../../core/currency';
import { capitalise, formatNumber, messageOf, tidy } from '../../../core/format';
import { AMOUNT_RULE, BATCH_RULE, HOURS_RULE, OWNED_RULE } from '../../../core/model/ranges';
import { readAmounts, type Quantity } from '../amounts';
import { isBlankStep } from '../forms/routeText';
import { cellAt } from '../lines';
import { isBinaryMark, markValue } from '../marks';
import { cellName, columnName, quote, rowName } from '../places';
import { doubt, type Context, type Line, type Mapping } from '../reading';
import { Fit, fitOf } from './headings';
import { isRate, MINUTES_IN, piecesIn, unitIn, unitNamed } from './units';

export interface Records extends Mapping {
  readonly body: readonly Line[];
  /** The columns whose roles the user gave. */
  readonly given?: readonly unknown[];
  /** Each record is a column of the sheet, turned to look like a row. */
  readonly isAcross?: boolean;
}

export const recordName = ({ isAcross }: Records, { row }: Line): string =>
  isAcross ? columnName(row) : rowName(row);

const placeIn = ({ isAcross }: Records, { row }: Line, column: number): string =>
  isAcross ? cellName(column, row) : cellName(row, column);

export const headed = ({ header }: Mapping, column: number): string =>
  columnName(column) + (cellAt(header, column) ? ` (${quote(cellAt(header, column))})` : '');

/** 10 for "0010", "Op 10" and "10b"; NaN for what is no step. */
export const stepNumber = (text: string): number =>
  Number(/^(?:\p{L}{1,9}[ .#-]{0,2})?(\d+(?:[.,]\d+)?)[a-dA-D]?$/u.exec(text)?.[1]?.replace(',', '.'));

/** "90 s" and "0:01:30" bring their own unit, given here in minutes. */
export function splitUnit(text: string): { digits: string; minutes?: number } {
  if (!/[:\p{L}]/u.test(text) || text.length > 40) return { digits: text };
  const clock = /^(\d+):(\d\d?):(\d\d?)$/.exec(text);
  if (clock)
    return {
      digits: String(clock.slice(1).reduce((sum, part) => sum * 60 + Number(part), 0)),
      minutes: 1 / 60,
    };
  const [, digits, word] = /^(.*\d) ?(\p{L}+\.?)$/u.exec(text) ?? [];
  const unit = word && unitNamed(word);
  return unit ? { digits: digits!, minutes: MINUTES_IN[unit] } : { digits: text };
}

const unlessBlank = (text: string): string => (/\d/.test(text) || !isBlankStep(text) ? text : '');

/** Bad data under a heading that only hints at its role costs that column, and not the plant. */
function unlessMistaken<Value>(
  records: Records,
  column: number,
  { notices, choices }: Context,
  read: () => Value[],
): Value[] {
  const role = records.roles[column]!;
  const heading = cellAt(records.header, column);
  try {
    return read();
  } catch (error) {
    const isCertain = !heading || records.given?.[column] || fitOf(heading, role) === Fit.exact;
    if (isCertain && !(choices.isMatrixOnly && role !== 'price')) throw error;
    notices.push(doubt(`${messageOf(error)} So ${headed(records, column)} was left out.`, 'columns'));
    return [];
  }
}

/** One time: the record that it belongs to, where it stands, and its text. */
export interface TimeCell {
  readonly line: Line;
  readonly column: number;
  readonly text: string;
  readonly part: string;
}

/** In minutes. The unit is the user's, or else that in the cell, in the next cell, in the heading or in `title`. */
export function readTimes(
  records: Records,
  role: 'time' | 'setup',
  cells: readonly TimeCell[],
  context: Context,
  title = '',
): (number | undefined)[] {
  if (cells.length === 0) return [];
  const { choices, notices } = context;
  const { column } = cells[0]!;
  const heading = cellAt(records.header, column);
  const stated = unitIn(heading) ?? unitIn(title);
  const unit =
    role === 'time' ? (choices.timeUnit ?? stated) : (choices.setupUnit ?? stated ?? choices.timeUnit);
  const isChosen = Boolean(role === 'time' ? choices.timeUnit : choices.setupUnit);
  const pieces = role === 'time' ? piecesIn(heading) : 1;
  const hasUnits =
    !isChosen &&
    cells
      .slice(0, 50)
      .some(({ line, column }) => unitNamed(cellAt(line, column + 1)) && !records.roles[column + 1]);
  const split = cells.map(({ text }) => splitUnit(unlessBlank(text)));
  const quantity: Quantity = {
    noun: role,
    owner: (at) => `of part ${cells[at]!.part}`,
    place: (at) => placeIn(records, cells[at]!.line, cells[at]!.column),
    size: 'small',
  };
  const values = unlessMistaken(records, column, context, () =>
    readAmounts(
      split.map(({ digits }) => digits),
      quantity,
      context,
    ),
  );
  const isInverse = role === 'time' && isRate(heading);
  if (values.length > 0 && (hasUnits || isInverse || pieces > 1 || (unit ?? 'minutes') !== 'minutes')) {
    const given = hasUnits
      ? 'the units beside them'
      : isInverse
        ? 'pieces in a given time'
        : `${unit ?? 'minutes'}${pieces > 1 ? ` for ${formatNumber(pieces)} pieces` : ''}`;
    notices.push({ text: `${capitalise(role)}s were converted to minutes from ${given}.` });
  } else if (
    values.length > 0 &&
    !unit &&
    heading !== role &&
    split.some(({ digits, minutes }) => digits && !minutes)
  )
    notices.push({
      text: `${capitalise(role)}s were read as minutes.`,
      settledBy: role === 'time' ? 'timeUnit' : 'setupUnit',
    });
  return values.map((value, at) => {
    if (!value) return value;
    const beside = hasUnits ? unitNamed(cellAt(cells[at]!.line, cells[at]!.column + 1)) : undefined;
    const minutes = split[at]!.minutes ?? MINUTES_IN[beside ?? unit ?? 'minutes'];
    if (isInverse) return tidy(minutes / value);
    return minutes === 1 && pieces === 1 ? value : tidy((value * minutes) / pieces);
  });
}

/** What belongs to a part or a machine as a whole. */
const ATTRIBUTES = {
  demand: { of: 'part', noun: 'demand', nouns: 'demands', rule: AMOUNT_RULE, size: 'large' },
  batch: { of: 'part', noun: 'batch', nouns: 'batch sizes', rule: BATCH_RULE, size: 'large' },
  price: { of: 'machine', noun: 'price', nouns: 'prices', rule: AMOUNT_RULE, size: undefined },
  owned: { of: 'machine', noun: 'number owned', nouns: 'numbers owned', rule: OWNED_RULE, size: 'large' },
  hours: {
    of: 'machine',
    noun: 'number of hours',
    nouns: 'numbers of hours',
    rule: HOURS_RULE,
    size: 'large',
  },
  shared: {
    of: 'machine',
    noun: 'entry for "shared"',
    nouns: 'entries for "shared"',
    rule: AMOUNT_RULE,
    size: undefined,
  },
} as const;
export type Attribute = keyof typeof ATTRIBUTES;

/** A value for each name, from whichever of its lines give one. They have to agree. */
export function readAttribute(
  records: Records,
  role: Attribute,
  labels: readonly string[],
  linesOf: readonly (readonly Line[])[],
  context: Context,
): (number | undefined)[] {
  const column = records.roles.indexOf(role);
  if (column < 0) return [];
  const { of, noun, nouns, rule, size } = ATTRIBUTES[role];
  const cells = linesOf.flatMap((lines, owner) => {
    const seen = new Set(['']);
    const textIn = (line: Line) =>
      role === 'price' ? cellAt(line, column) : unlessBlank(cellAt(line, column));
    return lines
      .filter((line) => seen.size < seen.add(textIn(line)).size)
      .map((line) => ({ line, owner, text: textIn(line) }));
  });
  const owner = (at: number) => `of ${of} ${labels[cells[at]!.owner]}`;
  const place = (at: number) => placeIn(records, cells[at]!.line, column);
  const flagOf = (text: string, at: number) => {
    if (isBinaryMark(text) || /^shared$/i.test(text)) return Number(markValue(text) !== 0);
    throw new Error(`The ${noun} ${owner(at)} must be yes or no, but ${place(at)} holds ${quote(text)}.`);
  };
  return unlessMistaken(records, column, context, () => {
    const texts = cells.map(({ text }) =>
      role === 'hours' ? text.replace(/(?<=\d) ?(h|hrs?|hours)$/i, '') : text,
    );
    const read =
      role === 'shared' ? texts.map(flagOf) : readAmounts(texts, { noun, owner, place, rule, size }, context);
    const values = labels.map((): number | undefined => undefined);
    cells.forEach(({ line, owner, text }, at) => {
      if ((values[owner] ??= read[at]) === read[at]) return;
      const first = cells.find((cell) => cell.owner === owner)!;
      throw new Error(
        `${capitalise(of)} ${labels[owner]} has two ${nouns}: ${quote(first.text)} in ${recordName(records, first.line)} and ${quote(text)} in ${recordName(records, line)}.`,
      );
    });
    return values;
  });
}

/** As the prices, their heading or the workbook's formats show it. */
export function currencyOf(texts: readonly string[], { sheet, notices }: Context): string | undefined {
  const [currency = sheet.currency, other] = new Set(texts.flatMap((text) => currencyIn(text) ?? []));
  if (!other) return currency;
  notices.push({ text: `The prices show both ${currency} and ${other}. They were read as one currency.` });
  return undefined;
}
