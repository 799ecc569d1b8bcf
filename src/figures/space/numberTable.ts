import { range, sum } from '../../core/arrays';
import type { Drawing, Figure, Frame } from '../kit/figure';
import { hairline } from '../kit/paint';
import { contains, inset, type Box, type Shape } from '../kit/shapes';
import { textWidth, widest } from '../kit/text';
import { swatchOf, type Colour } from '../kit/theme';
import { magnified } from './magnified';

interface TablePosition {
  readonly row: number;
  readonly column: number;
}

export interface Entry extends TablePosition {
  readonly text: string;
  /** How it is worked out, and from which other entries. */
  readonly working: string;
  readonly sources: readonly TablePosition[];
  readonly isBold?: boolean;
}

export interface Mark extends TablePosition {
  readonly colour: Colour;
  /** Dashed, for a source as against a result. */
  readonly isSource?: boolean;
}

export interface NumberTable {
  readonly kind: string;
  readonly title: string;
  readonly corner: string;
  readonly rowHeads: readonly string[];
  readonly columnHeads: readonly string[];
  /** Written above the column heads. */
  readonly caption?: string;
  readonly entries: readonly Entry[];
  /** Entries from this index on are not worked out yet. */
  readonly shownCount?: number;
  readonly marks?: readonly Mark[];
  /** Joined by a line, in order. */
  readonly path?: readonly TablePosition[];
  readonly litRow?: number;
}

const PADDING = 1.1;
const ROW_HEIGHT = 1.75;

export const marksOf = ({ row, column, sources }: Entry): Mark[] => [
  ...sources.map((source) => ({ ...source, colour: 1, isSource: true })),
  { row, column, colour: 'accent' },
];

/** Column widths in font sizes, the row heads' first. */
function widthsOf({ corner, rowHeads, columnHeads, entries }: NumberTable): number[] {
  const texts = columnHeads.map((head, column) => [
    head,
    ...entries.filter((entry) => entry.column === column).map(({ text }) => text),
  ]);
  return [[corner, ...rowHeads], ...texts].map((lines) => Math.max(0.9, widest(lines, 1, true)) + PADDING);
}

const linesOf = (table: NumberTable) => table.rowHeads.length + (table.caption ? 1.8 : 1);

const fittingSize = (table: NumberTable, widths: number[], { width, height }: Box) =>
  Math.min(width / sum(widths), height / (linesOf(table) * ROW_HEIGHT));

function drawTable(table: NumberTable, widths: number[], frame: Frame): Drawing<number> {
  const { theme } = frame;
  const { entries, rowHeads, columnHeads, caption, marks = [], path = [], litRow } = table;
  const size = Math.min(frame.fontSize * 1.45, fittingSize(table, widths, frame));
  const slack = Math.min(size * 1.6, (frame.width - size * sum(widths)) / widths.length);
  const height = Math.min(size * 2.3, frame.height / linesOf(table));
  const width = size * sum(widths) + slack * widths.length;
  const left = frame.x + (frame.width - width) / 2;
  const top = frame.y + (frame.height + height * linesOf(table)) / 2 - height * rowHeads.length;
  const boxAt = ({ row, column }: TablePosition): Box => ({
    x: left + size * sum(widths.slice(0, column + 1)) + slack * (column + 1),
    y: top + row * height,
    width: size * widths[column + 1]! + slack,
    height,
  });
  const middleOf = (spot: TablePosition) => {
    const box = boxAt(spot);
    return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  };
  const write = (spot: TablePosition, text: string, fill: string, bold = false): Shape<number> => ({
    type: 'text',
    key: `at ${spot.row} ${spot.column}`,
    ...middleOf(spot),
    text,
    size,
    fill,
    bold,
    anchor: 'middle',
  });
  const outline = ({ colour, isSource, ...spot }: Mark, index: number): Shape<number> => ({
    type: 'rect',
    key: isSource || path.length > 0 ? `mark ${index}` : 'mark',
    ...inset(boxAt(spot), size * 0.14),
    radius: size * 0.3,
    stroke: swatchOf(theme, colour).fill,
    strokeWidth: hairline(frame) * 2,
    dash: isSource ? `${size * 0.3} ${size * 0.2}` : undefined,
  });
  const shown = entries.slice(0, table.shownCount);
  const shapes: Shape<number>[] = [];
  if (litRow !== undefined && litRow < rowHeads.length) {
    const band = { x: left, y: top + litRow * height, width, height, radius: size * 0.3 };
    shapes.push({ type: 'rect', key: 'lit row', ...band, fill: theme.accent.tint });
  }
  if (caption) {
    const text = {
      text: caption,
      size: Math.min(size * 0.85, width / textWidth(caption, 1)),
      fill: theme.muted,
    };
    shapes.push({
      type: 'text',
      key: 'caption',
      ...text,
      anchor: 'middle',
      x: left + width / 2,
      y: top - height * 1.35,
    });
  }
  const rule = { stroke: theme.edge, strokeWidth: hairline(frame) };
  shapes.push(
    { type: 'line', key: 'rule', x1: left, x2: left + width, y1: top, y2: top, ...rule },
    ...path.slice(1).map((spot, index): Shape<number> => {
      const [from, to] = [middleOf(path[index]!), middleOf(spot)];
      const look = { stroke: theme.accent.fill, strokeWidth: hairline(frame) * 3 };
      return { type: 'line', key: `path ${index}`, x1: from.x, y1: from.y, x2: to.x, y2: to.y, ...look };
    }),
    ...marks.map((mark, index) => ({ ...outline(mark, index), fill: swatchOf(theme, mark.colour).tint })),
    write({ row: -1, column: -1 }, table.corner, theme.muted),
    ...columnHeads.map((head, column) => write({ row: -1, column }, head, theme.muted)),
    ...rowHeads.map((head, row) => write({ row, column: -1 }, head, theme.muted)),
    ...shown.map((entry) => write(entry, entry.text, theme.ink, entry.isBold)),
  );
  return {
    shapes,
    probe(point) {
      const index = shown.findIndex((entry) => contains(boxAt(entry), point));
      const entry = shown[index];
      return entry && { value: index, tip: entry.working, shapes: marksOf(entry).map(outline) };
    },
  };
}

/** Numbers that come from other numbers. Pointing at one outlines its sources and gives its index in `entries`. */
export function numberTableFigure(table: NumberTable): Figure<number> {
  const widths = widthsOf(table);
  return {
    kind: table.kind,
    title: table.title,
    draw: (frame) =>
      magnified(frame, frame.fontSize / fittingSize(table, widths, frame), (view) =>
        drawTable(table, widths, view),
      ),
    table() {
      const rows = table.rowHeads.map((head) => [head, ...table.columnHeads.map(() => '')]);
      for (const { row, column, text } of table.entries.slice(0, table.shownCount))
        rows[row]![column + 1] = text;
      const heads = range(table.columnHeads.length).map(
        (column) => table.columnHeads[column] || `Entry ${column + 1}`,
      );
      return { columns: [table.corner, ...heads], rows };
    },
  };
}
