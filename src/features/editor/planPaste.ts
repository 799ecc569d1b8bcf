import { range } from '../../core/arrays';
import { parseRange, transposeRange, type CellRange } from '../../core/clipboardRange';
import { isNumberText, type DecimalMark } from '../../core/typedNumber';
import type { Editor } from './editor';
import { kindAt, sizeOf } from './position';
import { byMachine, pasteRange, type Pasted } from './ranges';

/** What a paste in the editor does: fill cells, refuse with a reason, or open as a plant of its own. */
export type PastePlan = (Pasted & { readonly mayBePlant: boolean }) | { readonly fault: string } | 'open';

const BITS = /^[01]([ ,;]*[01])*$/;
/** The signs of CSV, of a matrix set out with spaces and of a list of routes. */
const TABLE_LINE = /[,;]\S|[,;].*[,;]|( [01]){2}$|: .* |[>→]/;
const HEADINGS = /^["\s]*([,;{[]|(machine|part)s?"?[,;])/i;
const MATRIX_ROW = /([ ,;][01x]){2}([ ,;][\d.]+)?$/i;

const mostMatch = (lines: readonly string[], pattern: RegExp) =>
  lines.filter((line) => pattern.test(line)).length * 2 >= Math.max(lines.length, 3);

/** Whether a single column may be a table whose cells are separated by something other than tabs. */
const mayBeTable = (lines: readonly string[]): boolean =>
  !lines.every(isNumberText) && mostMatch(lines, TABLE_LINE);

/** Names such as "BOLT,HEX,M8" look like a table too, so on a name it takes more. */
export const isSurelyTable = (lines: readonly string[]): boolean =>
  lines[0]!.startsWith('{') ||
  (mayBeTable(lines) && (HEADINGS.test(lines[0]!) || mostMatch(lines, MATRIX_ROW)));

/** X and Y would pass for marks in squares. */
const isListOfNames = (texts: readonly string[]): boolean =>
  new Set(texts).size === texts.length && texts.slice(1).every((text) => /\p{Lu}/u.test(text));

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
  const isName = kind === 'machines' || kind === 'parts';
  let cells = parseRange(text.replace(/[\r\n]+$/, '\n'));
  if (cells.length === 0) return { fault: 'The clipboard holds no cells.' };
  const lines = cells[0]!.length === 1 ? cells.flat() : undefined;
  if (lines && kind === 'square' && isBitMatrix(lines))
    cells = parseRange(lines.map((line) => line.match(/[01]/g)!.join('\t')).join('\n'));
  else if (lines && (isSurelyTable(lines) || (!isName && mayBeTable(lines)))) return 'open';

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

  let pasted = pasteRange(plant, start, cells, mark);
  if ('fault' in pasted && isTable) return 'open';
  // A list of names or prices fills their row or column, whichever way it was copied.
  const runsAcross =
    !isTable && (kind === 'parts' ? cells.length > 1 : kind !== 'square' && cells[0]!.length > 1);
  if (runsAcross && ('fault' in pasted || isListOfNames(cells.flat())))
    pasted = pasteRange(plant, start, transposeRange(cells), mark);
  return 'fault' in pasted
    ? pasted
    : { ...pasted, mayBePlant: isTable || (lines !== undefined && mayBeTable(lines)) };
}
