import { range } from '../../core/arrays';
import { capitalise } from '../../core/format';
import { parseRange, quote, rowName, rowsWere } from './places';
import type { Context, Line, Sheet } from './reading';
import { axisNamedBy } from './words';

/** Headers are looked for this far down. */
export const HEAD_LINES = 30;

/** Cells left of the range are blanked, so that every cell keeps its column. */
export function linesOf({ rows }: Sheet, within?: string): Line[] {
  const { top, left, bottom, right } = parseRange(within ?? 'A1');
  const lines: Line[] = [];
  for (let row = top; row <= bottom && row < rows.length; row++) {
    const cells = within ? rows[row]!.slice(0, right + 1).fill('', 0, left) : rows[row]!;
    if (cells.some(Boolean)) lines.push({ row, cells });
  }
  return lines;
}

export const cellAt = (line: Line | undefined, column: number): string => line?.cells[column] ?? '';

export const filledIn = ({ cells }: Line): string[] => cells.filter(Boolean);

/** The columns in which any of the lines holds something. */
export function filledColumns(lines: readonly Line[]): number[] {
  const isFilled: boolean[] = [];
  for (const { cells } of lines)
    for (let column = 0; column < cells.length; column++) isFilled[column] ||= Boolean(cells[column]);
  return range(isFilled.length).filter((column) => isFilled[column]);
}

/** The runs of lines between empty rows. */
export function blocksOf(lines: readonly Line[]): Line[][] {
  const blocks: Line[][] = [];
  lines.forEach((line, index) => {
    if (line.row - 1 === lines[index - 1]?.row) blocks.at(-1)!.push(line);
    else blocks.push([line]);
  });
  return blocks;
}

/** An empty row ends a table unless what follows it fits, and starts with no title or header of its own. */
export function splitAtEnd(
  lines: readonly Line[],
  labelColumn: number,
  fits: (block: readonly Line[], above: readonly Line[]) => boolean,
): { body: Line[]; below: Line[] } {
  const body: Line[] = [];
  for (const block of blocksOf(lines)) {
    const isHeaded = block.slice(0, 2).some((line) => axisNamedBy(cellAt(line, labelColumn)));
    if (body.length > 0 && (isHeaded || !fits(block, body))) break;
    for (const line of block) body.push(line);
  }
  return { body, below: lines.slice(body.length) };
}

export function noteTitles(titles: readonly Line[], { notices }: Context, isDoubt = false): void {
  if (titles.length === 0) return;
  const text = `${capitalise(rowsWere(titles))} left out as a title (${quote(filledIn(titles[0]!).join(' '))}).`;
  notices.push({ text, isDoubt, settledBy: isDoubt ? 'range' : undefined });
}

/** An unquoted 1,400 in a file of commas pushes the rest of its row to the right. */
export function checkNoneLonger(header: Line, body: readonly Line[], { sheet }: Context): void {
  const long = body.find(({ cells }) => cells.findLastIndex(Boolean) >= header.cells.length);
  if (!long) return;
  const cause =
    sheet.separator === ','
      ? 'A name or number with a comma in it needs quotation marks.'
      : 'Give every column a heading.';
  throw new Error(
    `${capitalise(rowName(long.row))} has ${long.cells.length} cells, but ${rowName(header.row)} has ${header.cells.length}. ${cause}`,
  );
}
