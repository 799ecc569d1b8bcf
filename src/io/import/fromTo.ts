// A from-to chart counts the moves between machines. It looks like a matrix, but holds no parts.
import type { FromToChart } from '../../core/flow/fromTo';
import { tidyChart } from '../../core/flow/ownChart';
import { isAmount, readAmounts } from './amounts';
import { cellAt, filledColumns, filledIn, HEAD_LINES, linesOf } from './lines';
import { isBinary, isSequence, markValue } from './marks';
import { cellName } from './places';
import type { Choices, Line, Sheet } from './reading';
import { isMost } from './separator';
import { axisNamedBy, axisNamedFirstBy, axisOfLabel, keyOf, namesTotal, wordsOf } from './words';

interface Move {
  readonly from: string;
  readonly to: string;
  readonly text: string;
  readonly row: number;
  readonly column: number;
}

const FROM = /^(from|von|de|source|origin)( |$)/;
const TO = /(^| )(to|nach|vers|a|destination|target)( machine)?$/;

const isNothing = (text: string): boolean => markValue(text) === 0;

/** The same names stand down the side and along the top. */
function movesInSquare(header: Line, body: readonly Line[]): Move[] | undefined {
  const [first = 0] = filledColumns(body);
  const hasSideTitle = body.some((line) => wordsOf(cellAt(line, first)) === 'from');
  const side = first + Number(hasSideTitle);
  // Typed with spaces, the header has no corner.
  const shift = body[0]!.cells.length === header.cells.length + 1 && header.cells[0] !== '' ? 1 : 0;
  const heading = (column: number) => cellAt(header, column - shift);
  const isName = (name: string) =>
    name !== '' && !namesTotal(name) && !FROM.test(wordsOf(name)) && !/^to( |$)/.test(wordsOf(name));
  const columns = [...body[0]!.cells.keys(), ...header.cells.keys()].filter(
    (column, at, all) => column > side && all.indexOf(column) === at && isName(heading(column)),
  );
  const rows = body.filter((line) => isName(cellAt(line, side)));
  const keys = new Set(columns.map((column) => keyOf(heading(column))));
  const shared = rows.filter((line) => keys.has(keyOf(cellAt(line, side))));
  if (
    keys.size < Math.max(2, columns.length) ||
    shared.length < 2 ||
    shared.length < 0.6 * Math.max(rows.length, keys.size)
  )
    return undefined;

  const moves = rows.flatMap((line) =>
    columns.map((column) => ({
      from: cellAt(line, side),
      to: heading(column),
      text: cellAt(line, column),
      row: line.row,
      column,
    })),
  );
  const isDiagonal = ({ from, to }: Move) => keyOf(from) === keyOf(to);
  const others = moves.filter((move) => !isDiagonal(move));
  if (!others.every(({ text }) => isNothing(text) || isAmount(text) || markValue(text) === 1))
    return undefined;
  const corner = heading(side);
  if (hasSideTitle || FROM.test(wordsOf(corner)) || /^to from$/.test(wordsOf(corner))) return others;
  if (isAmount(corner) || axisNamedBy(corner) === 'parts' || axisNamedFirstBy(corner)) return undefined;
  const names = shared.map((line) => cellAt(line, side));
  // Machines and parts may well share numbers or letters, but not names.
  if (isMost(names, (name) => axisOfLabel(name) === 'machines' || /\p{L}{3}/u.test(name))) return others;
  const values = rows.map((line) => columns.map((column) => markValue(cellAt(line, column))));
  const isStepped =
    values.every(isSequence) || columns.every((_, at) => isSequence(values.map((row) => row[at]!)));
  const hasAmounts = !isStepped && isMost(values.flat().filter(Boolean), (value) => !isBinary(value));
  const isHollow = moves.filter(isDiagonal).every(({ text }) => isNothing(text) || !isAmount(text));
  const isWhole = keys.size > 2 && body.every((line) => cellAt(line, side) !== '');
  return hasAmounts && isHollow && isWhole && shared.length === keys.size && rows.length === keys.size
    ? others
    : undefined;
}

/** A row a move, under "From" and "To". */
function movesInList(header: Line, body: readonly Line[]): Move[] | undefined {
  const words = header.cells.map(wordsOf);
  const from = words.findIndex((word) => FROM.test(word) && !TO.test(word));
  const to = words.findIndex((word) => TO.test(word) && !FROM.test(word));
  if (from < 0 || to !== from + 1 || header.cells.some((heading) => axisNamedBy(heading) === 'parts'))
    return undefined;
  if (filledIn(header).length > 4) return undefined;
  const column = body[0]!.cells.findIndex((cell, at) => at > to && isAmount(cell));
  return body
    .map((line) => ({
      from: cellAt(line, from),
      to: cellAt(line, to),
      text: column < 0 ? '1' : cellAt(line, column),
      row: line.row,
      column,
    }))
    .filter((move) => move.from && move.to);
}

const MAX_SIDE = 510;

function findMoves(lines: readonly Line[]): Move[] | undefined {
  for (const [index, header] of lines.slice(0, Math.min(HEAD_LINES / 5, lines.length - 1)).entries()) {
    if (filledIn(header).length < 2 || header.cells.length > MAX_SIDE) continue;
    const rest = lines.slice(index + 1, index + 1 + MAX_SIDE ** 2);
    const end = rest.findIndex((line, at) => line.row !== rest[0]!.row + at);
    const body = end < 0 ? rest : rest.slice(0, end);
    const isSquare = body.length <= MAX_SIDE && body[0]!.cells.length <= MAX_SIDE;
    const moves = movesInList(header, body) ?? (isSquare ? movesInSquare(header, body) : undefined);
    if (moves) return moves;
  }
  return undefined;
}

export const isFromTo = (lines: readonly Line[]): boolean => findMoves(lines) !== undefined;

/** Undefined if the sheet is no from-to chart. */
export function findFromTo(sheet: Sheet, choices: Choices = {}): FromToChart | undefined {
  const all = findMoves(linesOf(sheet, choices.range));
  if (!all) return undefined;
  const names = new Map(
    [...all.map(({ from }) => from), ...all.map(({ to }) => to)].map((name) => [keyOf(name), name]),
  );
  const places = new Map([...names.keys()].map((key, index) => [key, index]));
  const moves = all.filter(({ text }) => !isNothing(text));
  const amounts = readAmounts(
    moves.map(({ text }) => (markValue(text) === 1 ? '1' : text)),
    {
      noun: 'amount',
      owner: (at) => `moved from ${moves[at]!.from} to ${moves[at]!.to}`,
      place: (at) => cellName(moves[at]!.row, moves[at]!.column),
    },
    { sheet, choices, notices: [] },
  );
  return tidyChart({
    machines: [...names.values()],
    moves: moves.map(({ from, to }, at) => ({
      from: places.get(keyOf(from))!,
      to: places.get(keyOf(to))!,
      amount: amounts[at]!,
    })),
  });
}
