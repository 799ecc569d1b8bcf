// Finds a table of records among the lines of a sheet: its headings, and the lines under them.
import { listOf } from '../../../core/format';
import { isAmount } from '../amounts';
import { cellAt, filledIn, HEAD_LINES } from '../lines';
import { columnIndex, quote, rowName } from '../places';
import type { Choices, Line, Role } from '../reading';
import { isMost } from '../separator';
import { axisOfLabel, keyOf } from '../words';
import { isKnownHeading } from './headings';
import { periodIn, unitIn } from './units';

export const MAX_COLUMNS = 200;

export interface Frame {
  readonly titles: readonly Line[];
  /** Headings on two rows are joined into the first. */
  readonly header: Line | undefined;
  readonly rest: readonly Line[];
}

export type Roles = (Role | undefined)[];

export const columnsWith = (roles: readonly (Role | undefined)[], role: Role): number[] =>
  [...roles.keys()].filter((column) => roles[column] === role);

/** Whether the line has words over columns of numbers, and no number over any. */
export function headsNumbers(line: Line, below: readonly Line[]): boolean {
  const numeric = [...line.cells.slice(0, MAX_COLUMNS).keys()].filter(
    (column) =>
      cellAt(line, column) !== '' &&
      isMost(below.map((other) => cellAt(other, column)).filter(Boolean), isAmount, 0.7),
  );
  return numeric.length > 0 && !numeric.some((column) => isAmount(cellAt(line, column)));
}

/** In a table of words alone, a header shows by repeating nothing, where the rows repeat each other. */
function standsApart(line: Line, below: readonly Line[]): boolean {
  if (filledIn(line).length < 3 || line.cells.some((cell) => isAmount(cell) || axisOfLabel(cell)))
    return false;
  return !below.some(({ cells }) => cells.some((cell, column) => cell && cell === line.cells[column]));
}

function findHeader(lines: readonly Line[], { columns = [] }: Choices): number {
  const head = lines.slice(0, HEAD_LINES);
  const wanted = columns.flatMap(({ column }) => (typeof column === 'string' ? keyOf(column) : []));
  const named = head.findIndex(
    ({ cells }) => wanted.length > 0 && wanted.every((key) => cells.some((cell) => keyOf(cell) === key)),
  );
  if (named >= 0 && wanted.some((key) => !/^([a-z]|\d+)$/.test(key))) return named;

  const widths = lines.slice(0, 2 * HEAD_LINES).map((line) => filledIn(line).length);
  const usual = widths.toSorted((a, b) => a - b)[widths.length >> 1]!;
  for (const [index, line] of head.entries()) {
    const known = filledIn(line).slice(0, MAX_COLUMNS).filter(isKnownHeading).length;
    const below = lines.slice(index + 1, index + 1 + HEAD_LINES);
    if (widths[index]! < 2 || (known < 2 && widths[index]! < usual * 0.7)) continue;
    const isFollowed = below[0]?.row === line.row + 1 || widths[index]! >= usual;
    const hasNumbers = filledIn(line).slice(0, MAX_COLUMNS).some(isAmount);
    if (
      !hasNumbers &&
      (known > 1 || (isFollowed && (known > 0 || headsNumbers(line, below) || standsApart(line, below))))
    ) {
      // A row of titles may span the true headings.
      if (
        below[0] &&
        widths[index + 1]! > widths[index]! &&
        filledIn(below[0]).filter(isKnownHeading).length > known
      )
        continue;
      return index;
    }
    // Details of an export, such as its date, stand in a short block of their own.
    const isDetail =
      widths[index]! <= 2 && index < 6 && head.slice(index, 7).some((next, at) => next.row > line.row + at);
    if (widths[index]! >= usual && !isDetail) break;
  }
  return -1;
}

/** A second row of headings, or of units, holds no number, and no name where the records have theirs. */
function continuesHeader(header: Line, [line, ...below]: readonly Line[]): boolean {
  if (!line || below.length === 0 || line.cells.some(isAmount)) return false;
  const first = header.cells.findIndex(Boolean);
  const isUnnamed = /^[-–([]|^$/.test(cellAt(line, first)) || cellAt(line, first) === cellAt(header, first);
  return (
    isUnnamed &&
    (headsNumbers(line, below) ||
      line.cells.some((cell) => unitIn(cell) ?? periodIn(cell)) ||
      cellAt(below[0], first) !== '')
  );
}

export function withHeaderAt(lines: readonly Line[], place: number): Frame {
  const [titles, header] = [lines.slice(0, Math.max(0, place)), lines[place]];
  if (!header || !continuesHeader(header, lines.slice(place + 1, place + 1 + HEAD_LINES)))
    return { titles, header, rest: lines.slice(place + 1) };
  const second = lines[place + 1]!;
  const cells = Array.from({ length: Math.max(header.cells.length, second.cells.length) }, (_, column) => {
    const [above, own] = [cellAt(header, column), cellAt(second, column)];
    if (own === '' || own === above || /^[-–]$/.test(own)) return above;
    // "Routing" over "Op 1" is a title; "Time" over "min" is one heading.
    return above === '' || /\d$/.test(own) ? own : `${above} (${own.replace(/^[([]|[)\]]$/g, '')})`;
  });
  return { titles, header: { row: header.row, cells }, rest: lines.slice(place + 2) };
}

/** `found` is where a form's own search puts the header, if it knows better. */
export function findFrame(lines: readonly Line[], choices: Choices, found?: number): Frame {
  const { headerRow } = choices;
  if (headerRow === undefined) return withHeaderAt(lines, found ?? findHeader(lines, choices));
  const place = lines.findIndex(({ row }) => row === headerRow - 1);
  if (place < 0 && headerRow > 0)
    throw new Error(`There are no headings in ${rowName(headerRow - 1)}: it is empty.`);
  return withHeaderAt(lines, place);
}

/** The roles that the user gave, by column. */
export function givenRoles({ header, rest }: Frame, { columns = [] }: Choices): Roles {
  const width = Math.max(header?.cells.length ?? 0, ...rest.slice(0, 1000).map(({ cells }) => cells.length));
  const roles: Roles = [];
  for (const { role, column } of columns) {
    const name = String(column);
    const headed = header?.cells.findIndex((heading) => keyOf(heading) === keyOf(name)) ?? -1;
    const placed = /^[a-z]{1,2}$/i.test(name) ? columnIndex(name) : Number(name) - 1;
    const index = typeof column === 'number' ? column : headed >= 0 ? headed : placed;
    if (Number.isInteger(index) && index >= 0 && index < width) roles[index] = role;
    else if (typeof column === 'string')
      throw new Error(
        `There is no column ${quote(name)}. ${header ? `The headings are ${listOf(filledIn(header).map(quote), 20)}.` : 'Give its letter or its number.'}`,
      );
  }
  return roles;
}
