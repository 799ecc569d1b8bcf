// The textbook's matrix: 1s or step numbers in place of squares.
import { smallestTextIn, type Frame } from '../kit/figure';
import type { Shape } from '../kit/shapes';
import { widest } from '../kit/text';
import type { Grid } from './grid';
import { machineAndPart, type MatrixScene } from './scene';

/** As a share of the smallest legible text. Below it, digits give way to squares. */
const MIN_SIZE = 0.6;

/** Undefined where the frame asks for squares, or digits have no room. */
export function drawEntries(
  scene: MatrixScene,
  { rows, columns }: Grid,
  frame: Frame,
  inkOf: (row: number, column: number) => string,
): Shape<never>[] | undefined {
  const { entries, theme } = frame;
  const smallest = smallestTextIn(frame) * MIN_SIZE;
  const largest = Math.min(frame.fontSize, rows.step * 0.95);
  if (!entries || scene.isMachinesOnly || Math.min(largest, columns.step / 0.75) < smallest) return undefined;
  const places = [];
  for (let column = columns.first; column < columns.end; column++) {
    const ones = new Set(scene.columns[column]!.ones);
    for (let row = rows.first; row < rows.end; row++) {
      const [machine, part] = machineAndPart(scene, row, column);
      const text = ones.has(row) ? entries.textOf(machine!.id, part!.id) : entries.empty;
      if (text) places.push({ row, column, text, isOperation: ones.has(row) });
    }
  }
  const sizeOf = (text: string) => Math.min(largest, (columns.step * 0.9) / widest([text, '0'], 1, true));
  if (places.some(({ text }) => sizeOf(text) < smallest)) return undefined;
  return places.flatMap(({ row, column, text, isOperation }): Shape<never>[] => {
    const [key, size] = [`entry ${row}:${column}`, sizeOf(text)];
    const at = { x: columns.at(column + 0.5), y: rows.at(row + 0.5), clipped: true };
    const entry = { type: 'text', key, ...at, text, size, anchor: 'middle', bold: isOperation } as const;
    if (!isOperation) return [{ ...entry, fill: theme.muted }];
    if (!scene.markLook?.(row, column)?.isRound) return [{ ...entry, fill: inkOf(row, column) }];
    // It keeps the dot by which the legend knows it.
    const height = Math.min(rows.step * 0.95, columns.step * 0.95, largest * 1.4);
    const width = Math.max(height, widest([text], size, true) * 1.08);
    const dot = { ...at, x: at.x - width / 2, y: at.y - height / 2, width, height, radius: height / 2 };
    return [
      { type: 'rect', key: `${key} dot`, ...dot, fill: inkOf(row, column) },
      { ...entry, fill: theme.paper },
    ];
  });
}
