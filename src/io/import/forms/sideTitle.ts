import type { Axis } from '../../../core/roc/rankOrder';
import { cellAt, filledColumns } from '../lines';
import type { Line } from '../reading';
import { axisNamedBy } from '../words';

const MAX_LINES = 6000;

/** Blanks a word such as "Machines" that stands beside the labels: once, merged down the side, or a letter to a row. */
export function withoutSideTitle(lines: readonly Line[]): { lines: readonly Line[]; axis?: Axis } {
  if (lines.length > MAX_LINES) return { lines };
  const wide = lines.filter(({ cells }) => cells.slice(0, 200).filter(Boolean).length > 1);
  const [side, labels, ...others] = filledColumns(wide);
  if (side === undefined || others.length < 2) return { lines };
  const beside = wide.filter((line) => cellAt(line, side) !== '');
  const words = beside.map((line) => cellAt(line, side));
  const axis = axisNamedBy(
    new Set(words).size === 1 ? words[0]! : words.every(({ length }) => length === 1) ? words.join('') : '',
  );
  // A corner stands alone in its column only over rows without names, and then the next column is not full.
  const isLabelled = wide.slice(wide.indexOf(beside[0]!) + 1).every((line) => cellAt(line, labels!) !== '');
  if (!axis || !isLabelled || beside[0] === wide[0]) return { lines };
  return {
    axis,
    lines: lines.map((line) =>
      beside.includes(line) ? { ...line, cells: line.cells.with(side, '') } : line,
    ),
  };
}
