import { range } from '../../core/arrays';
import { parseRange, transposeRange, type CellRange } from '../../core/clipboardRange';
import { isNumberText, type DecimalMark } from '../../core/typedNumber';
import type { Editor } from './editor';
import { kindAt, sizeOf } from './position';
import { byMachine, pasteRange, type Pasted } from './ranges';

/** What a paste in the editor does: fill cells, refuse with a reason, or open as a plant of its own. */
export type PastePlan = Pasted | { readonly fault: string } | 'open';

const BITS = /^[01]([ ,;]*[01])*$/;
/** The marks of CSV, of a matrix set out with spaces, of a list of routes and of a document. */
const TABLE_LINE = /[,;]\S|[,;].*[,;]|( [01]){2}$|: .* |[>→]|^[{[]/;

/** Whether a single column is really a table whose cells are separated by something other than tabs. */
const isDelimitedTable = (lines: readonly string[]): boolean =>
  !lines.every(isNumberText) &&
  lines.filter((line) => TABLE_LINE.test(line)).length * 2 >= Math.max(lines.length, 3);

/** Rows such as "1 0 1" or "011". 100 and 110 alone are more likely prices. */
const isBitMatrix = (lines: readonly string[]): boolean =>
  lines.every((line) => BITS.test(line)) && lines.some((line) => /^0|[ ,;]/.test(line));

const isBlock = (cells: CellRange) => cells.length > 1 && cells[0]!.length > 1;

export function planPaste(
  { plant, rowAxis, selection }: Pick<Editor, 'plant' | 'rowAxis' | 'selection'>,
  text: string,
  mark: DecimalMark,
): PastePlan {
  // The corners of the headings hold nothing, so a selection from one of them starts at the first square.
  const start = kindAt(plant, selection.first)
    ? selection.first
    : { machines: 0, parts: Math.max(0, selection.first.parts) };
  const kind = kindAt(plant, start);
  let cells = parseRange(text.replace(/[\r\n]+$/, '\n'));
  if (cells.length === 0) return { fault: 'The clipboard holds no cells.' };
  const lines = cells[0]!.length === 1 ? cells.flat() : undefined;
  if (lines && kind === 'square' && isBitMatrix(lines))
    cells = parseRange(lines.map((line) => line.match(/[01]/g)!.join('\t')).join('\n'));
  else if (lines && isDelimitedTable(lines)) return 'open';

  // On a square, lines of several words can only be meant as a table.
  const isTable =
    isBlock(cells) ||
    (kind === 'square' &&
      lines !== undefined &&
      lines.length > 1 &&
      lines.every((line) => /[ ,;:]/.test(line) && !isNumberText(line)));
  cells = byMachine(cells, rowAxis);
  if (cells.flat().length === 1 && (kind === 'square' || kind === 'price')) {
    // One value fills the whole selection, as in a spreadsheet.
    const lastPart = kind === 'price' ? start.parts : Math.min(selection.last.parts, plant.parts.length - 1);
    const filled = {
      first: start,
      last: { machines: Math.max(0, selection.last.machines), parts: Math.max(start.parts, lastPart) },
    };
    const value = cells[0]![0]!;
    cells = range(sizeOf(filled, 'machines')).map(() => range(sizeOf(filled, 'parts')).map(() => value));
  }

  const pasted = pasteRange(plant, start, cells, mark);
  if (!('fault' in pasted)) return pasted;
  if (isTable) return 'open';
  // A list of names or prices fills their row or column, whichever way it was copied.
  const runsAcross = kind === 'parts' ? cells.length > 1 : kind !== 'square' && cells[0]!.length > 1;
  return runsAcross ? pasteRange(plant, start, transposeRange(cells), mark) : pasted;
}
