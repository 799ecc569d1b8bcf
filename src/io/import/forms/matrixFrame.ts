// Finds a matrix among the lines of a sheet: its header, its column of labels and its last row.
import { isDistinct, range } from '../../../core/arrays';
import { capitalise } from '../../../core/format';
import { isAmount } from '../amounts';
import { hasCanonicalHeader, isCanonical } from '../canonical';
import {
  cellAt,
  checkNoneLonger,
  filledColumns,
  filledIn,
  HEAD_LINES,
  noteTitles,
  splitAtEnd,
} from '../lines';
import { isBinaryMark, isMark, isPowersOfTwo, markValue } from '../marks';
import { columnName, rowName, rowsWere } from '../places';
import { doubt, type Context, type Line } from '../reading';
import { isMost, SPACES } from '../separator';
import { commonShape, isCorner, isNameless, namesPrice, namesTotal, shapeOf } from '../words';

export interface Frame {
  readonly titles: readonly Line[];
  readonly header: Line | undefined;
  readonly labelColumn: number | undefined;
  readonly body: readonly Line[];
  /** All but the column of labels. */
  readonly columns: readonly number[];
  readonly below: readonly Line[];

  readonly isCanonical: boolean;
}

const pastFirst = ({ cells }: Line, first: number): string[] => cells.slice(first + 1).filter(Boolean);

const countsUp = (cells: readonly string[]): boolean =>
  cells.length > 2 && cells.every((cell, index) => markValue(cell) === index + 1);

function isHeader(line: Line, next: readonly Line[], first: number): boolean {
  const [corner, names] = [cellAt(line, first), pastFirst(line, first)];
  if (names.length === 0) return false;
  if (isCorner(corner) || isMost(names, (name) => !isMark(name), 0.6)) return true;
  // What is left are numbers, which head the columns if they cannot be a row of the matrix.
  if (!isDistinct(names) || next.length === 0) return false;
  const labels = next.map((other) => cellAt(other, first));
  if (corner === '' && !labels.includes('') && !labels.every(isBinaryMark)) return true;
  const isLikeNext = !isMark(corner) && shapeOf(corner) === shapeOf(cellAt(next[0], first));
  if (isLikeNext || names.every(isBinaryMark)) return false;
  if (!isMark(corner) && countsUp(names) && labels.every(isMark)) return true;
  const marks = next.flatMap((other) => other.cells.slice(first + 1, first + 200));
  const isFull = next.every((other) => pastFirst(other, first).length <= names.length + 1);
  return (
    isFull &&
    (isMost(marks, isBinaryMark, 0.75)
      ? isMost(names, (name) => markValue(name) !== 1, 0.49) && !isStepped(next, first)
      : false)
  );
}

/** Whether most rows hold a 2, as rows of step numbers do. */
const isStepped = (lines: readonly Line[], first: number): boolean =>
  isMost(lines, (line) => pastFirst(line, first).slice(0, -1).includes('2'), 0.4);

/** Of the lines above the first row of marks, the one with the most names. */
function findHeader(lines: readonly Line[], first: number): number {
  if (hasCanonicalHeader(lines[0]!)) return 0;
  let [best, most] = [-1, 0];
  for (const [index, line] of lines.slice(0, HEAD_LINES).entries()) {
    const marks = pastFirst(line, first).filter(isMark).length;
    if (isPowersOfTwo(pastFirst(line, first).map(markValue)) && !isCorner(cellAt(line, first)) && best < 0)
      continue;
    const isFound = most > 2 && filledIn(lines[best]!).length >= filledIn(line).length * 0.6;
    if (isFound && marks > 0 && !isCorner(cellAt(line, first)) && cellAt(line, first) !== '') break;
    if (isHeader(line, lines.slice(index + 1, index + 9), first)) {
      const names =
        new Set(pastFirst(line, first)).size +
        (line.cells.some(isCorner) ? 1.5 : 0) +
        (marks === 0 ? 0.25 : 0);
      if (names > most) [best, most] = [index, names];
    } else if (marks > 1 && (cellAt(line, first) !== '' || !countsUp(pastFirst(line, first)))) break;
  }
  if (best < 0) return best;
  const width = filledColumns(lines.slice(best + 1, best + 4)).length;
  return filledIn(lines[best]!).length >= (width - 1) * 0.6 ? best : -1;
}

/** R, and people who type with spaces, leave out the corner. */
function withCorner(header: Line, next: readonly Line[]): Line {
  const isShort =
    next.length > 0 &&
    next.every(({ cells }) => cells.length === header.cells.length + 1 && cells.at(-1) !== '');
  const hasLabels = !next.every(({ cells }) => isBinaryMark(cells[0]!));
  const lacksCorner = header.cells[0] !== '' && !header.cells.some(isCorner);
  const isNamedLikeNext =
    !namesPrice(header.cells.at(-1)!) ||
    header.cells.length < 3 ||
    shapeOf(header.cells[0]!) === shapeOf(header.cells[1]!);
  return isShort && hasLabels && lacksCorner && isNamedLikeNext
    ? { ...header, cells: ['', ...header.cells] }
    : header;
}

function findLabelColumn(header: Line | undefined, rows: readonly Line[], first: number): number | undefined {
  const cornered = header?.cells.findIndex(isCorner) ?? -1;
  if (cornered >= 0) return cornered;
  const last = filledColumns(rows).at(-1) ?? first;
  const cellsOf = (column: number) => rows.map((line) => cellAt(line, column));
  const isWordy = (column: number) => isMost(cellsOf(column), (cell) => !isMark(cell));
  if (isWordy(first) || (header && cellAt(header, first) === '')) return first;
  const own = cellsOf(first);
  const rest = rows.flatMap(({ cells }) => cells.slice(first + 1, first + 200));
  const counts = isMost(own, (cell) => markValue(cell) > 1, 0.49) && new Set(own).size > own.length * 0.8;
  if (countsUp(own) || (counts && isMost(rest, isBinaryMark, 0.75))) return first;
  return header && isWordy(last) && isDistinct(cellsOf(last)) ? last : undefined;
}

/** Where zeros are written out, or only spaces part the cells, a short row has lost some and nothing says which. */
function checkNoneShorter(model: Line, body: readonly Line[], { sheet }: Context): void {
  const width = model.cells.findLastIndex(Boolean) + 1;
  const short = body.find(
    (line) => line.cells.length < width && !namesTotal(filledIn(line)[0]!) && !namesPrice(filledIn(line)[0]!),
  );
  if (short && (sheet.separator === SPACES || body.some(({ cells }) => cells.includes('0', 1))))
    throw new Error(
      `${capitalise(rowName(short.row))} has ${short.cells.length} cells, but ${rowName(model.row)} has ${width}. Fill in the missing ones.`,
    );
}

/** Without labels or zeros, a row of bare separators is a row with no operation. */
function withEmptyRows(body: readonly Line[], { sheet }: Context): readonly Line[] {
  if (body.some(({ cells }) => cells.includes('0'))) return body;
  const byRow = new Map(body.map((line) => [line.row, line]));
  return range(body.at(-1)!.row - body[0]!.row + 1).flatMap((offset) => {
    const row = body[0]!.row + offset;
    return byRow.get(row) ?? (sheet.rows[row]!.length > 1 ? { row, cells: [] } : []);
  });
}

/** A line such as "2 3" above two rows of three marks. */
function startsWithSize([first, ...rest]: readonly Line[]): boolean {
  const size = filledIn(first!).map(Number);
  return (
    size.length === 2 &&
    (size[0] === rest.length ||
      size[0] ===
        rest.findIndex((line) => filledIn(line).length !== size[1] || !filledIn(line).every(isBinaryMark))) &&
    size[1]! > 2 &&
    size[1] === filledIn(rest[0] ?? first!).length
  );
}

/** A sentence, where a row with no operation would have only a name. */
const isNote = (line: Line): boolean => {
  const [start, ...rest] = filledIn(line);
  return /\s.*\s|:/.test(start!.slice(0, 200)) && !rest.some(isMark) && !rest.some(isAmount);
};

/** Where parameters, such as "3,4" or "alpha = 0.5", follow the last row with no empty row between. */
function findTrailer(body: readonly Line[], labelColumn: number | undefined): number {
  const width = filledIn(body[0]!).length;
  const place = body.findIndex(
    (line) => filledIn(line).length !== width || line.cells.some((cell) => cell.includes('=')),
  );
  if (place < 2 || !body[0]!.cells.includes('0') || body.length - place > 500) return body.length;
  const cells = filledIn(body[place]!);
  if (cells.length > width || namesTotal(cells[0]!) || namesPrice(cells[0]!)) return body.length;
  const shape = commonShape(body.slice(0, place).map((line) => cellAt(line, labelColumn ?? -1)));
  const isOdd =
    labelColumn === undefined
      ? cells.length < width && !cells.every(isBinaryMark)
      : cells.length <= 2 &&
        width > 3 &&
        shape !== undefined &&
        shape !== shapeOf(cells[0]!) &&
        cells[0] === cellAt(body[place], labelColumn);
  return isOdd || /^\w+ ?= ?\S+$/.test(cells.join(' ')) ? place : body.length;
}

/** Under the header there may be a row of units: no name, no operation and no price. */
function withoutUnits(header: Line, lines: readonly Line[], { notices }: Context): readonly Line[] {
  const [line, ...rest] = lines;
  const name = cellAt(line, header.cells.findIndex(Boolean) === 1 ? 0 : header.cells.findIndex(Boolean));
  if (
    !line ||
    rest.length === 0 ||
    !isNameless(name) ||
    line.cells.some((cell) => isAmount(cell) || markValue(cell) > 0)
  )
    return lines;
  notices.push(doubt(`${capitalise(rowsWere([line]))} left out as a row of units.`));
  return rest;
}

export function findFrame(lines: readonly Line[], context: Context): Frame {
  const first = filledColumns(lines.slice(0, 500))[0]!;
  const isSize = startsWithSize(lines);
  const place = isSize ? -1 : findHeader(lines, first);
  const isMarked = (line: Line) => isMost(filledIn(line), isMark, 0.49);
  const start = isSize ? 1 : Math.max(0, place >= 0 ? place : lines.findIndex(isMarked));
  const titles = lines.slice(0, start);
  const rest = place >= 0 ? withoutUnits(lines[place]!, lines.slice(place + 1), context) : lines.slice(start);
  if (rest.length === 0) throw new Error('This table has a header but no rows under it.');
  const sample = rest.slice(0, 12).filter((line, index) => line.row <= rest[0]!.row + index + 1);
  const header = place >= 0 ? withCorner(lines[place]!, sample) : undefined;
  const left = filledColumns([...(header ? [header] : []), ...rest.slice(0, 5000)])[0]!;
  const labelColumn = findLabelColumn(header, sample, left);

  const labels = new Set<string>();
  let counted = 0;
  const { body, below } = splitAtEnd(rest, labelColumn ?? left, (block, above) => {
    for (; counted < above.length; counted++) labels.add(cellAt(above[counted], labelColumn ?? -1));
    const marks = (line: Line) => line.cells.filter((cell, column) => cell && column !== labelColumn);
    const isNew =
      labelColumn === undefined || !isMost(block, (line) => labels.has(cellAt(line, labelColumn)));
    const opening = marks(block[0]!);
    // With no names to tell by, an empty row between two blocks parts two matrices.
    const isBare = labelColumn === undefined && !header && above.some(({ cells }) => cells.includes('0'));
    if (isBare && above.length > 1 && (block.length > 1 || opening.length !== filledIn(above[0]!).length))
      return false;
    if (opening.length === 0)
      return isNew && shapeOf(filledIn(block[0]!)[0]!) === shapeOf(cellAt(above[0], labelColumn ?? -1));
    const name = labelColumn === undefined ? undefined : cellAt(block[0], labelColumn);
    return isNew && name !== '' && (isMost(opening, isMark, 0.49) || namesPrice(name ?? ''));
  });
  below.unshift(...body.splice(findTrailer(body, labelColumn)));
  while (body.length > 1 && isNote(body.at(-1)!)) below.unshift(body.pop()!);

  noteTitles(titles, context, !header && titles.some((line) => filledIn(line).length > 1 && !isSize));
  const model = header ?? body[0]!;
  if (header || context.sheet.separator === SPACES || body.some(({ cells }) => cells.includes('0')))
    checkNoneLonger(model, body, context);
  checkNoneShorter(model, body, context);
  const filled = filledColumns(header ? [header, ...body] : body);
  const all = header ? filled : range(filled.at(-1)! + 1).slice(filled[0]);
  const edge = body[0]!.cells.length - 1;
  if (!header && edge > all.at(-1)! && !body.some(({ cells }) => cells.includes('0')))
    context.notices.push({
      text: `Nothing stands to the right of ${columnName(all.at(-1)!)}, so the matrix ends there.`,
    });
  const columns = all.filter((column) => column !== labelColumn);
  return {
    titles,
    header,
    labelColumn,
    body: labelColumn === undefined ? withEmptyRows(body, context) : body,
    columns,
    below,
    isCanonical: header !== undefined && isCanonical([header, ...body]),
  };
}
