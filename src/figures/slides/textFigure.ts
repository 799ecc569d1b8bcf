import { sum } from '../../core/arrays';
import type { Figure, Frame, Table } from '../kit/figure';
import { hairline } from '../kit/paint';
import type { Point, Shape } from '../kit/shapes';
import { narrowest, widest, wrap } from '../kit/text';

/** A table, or with one column and no headings a run of paragraphs. */
export interface TextBlock extends Table {
  readonly title?: string;
  /** No other block stands on its right. */
  readonly endsLine?: boolean;
  /** The last row is a total. */
  readonly hasTotal?: boolean;
  /** In a matrix, the cell of each row and of each column after the first. A square in one cell by both is shaded. */
  readonly cells?: { readonly rows: readonly number[]; readonly columns: readonly number[] };
}

export const paragraphs = (texts: readonly string[]): TextBlock => ({
  columns: [],
  rows: texts.map((text) => [text]),
});

// In font sizes.
const LEADING = 1.25;
const ROW_PADDING = 0.45;
const COLUMN_GAP = 1;
const BLOCK_GAP = { x: 2.5, y: 1 };
/** The text starts as large as lets the frame hold this much. */
const MIN_ROOM = { width: 17, height: 20 };
const SHRINK = 0.96;

const isAmount = (text: string) => /^[^\p{L}]*(\s\p{L})?$/u.test(text);

/** The widest columns give way first, and none below its longest word. */
function widthsOf(columns: readonly (readonly string[])[], room: number): number[] {
  const natural = columns.map((texts) => widest(texts, 1, true));
  const least = columns.map((texts) => Math.max(...texts.map((text) => narrowest(text, 1, true))));
  const cappedAt = (cap: number) => natural.map((width, at) => Math.max(least[at]!, Math.min(width, cap)));
  let cap = Math.max(...natural);
  while (cap > 1 && sum(cappedAt(cap)) > room) cap *= SHRINK;
  return cappedAt(cap);
}

/** Lengths are in font sizes. */
function measure(block: TextBlock, room: number) {
  const rows = block.columns.length > 0 ? [block.columns, ...block.rows] : block.rows;
  const columns = rows[0]!.map((_, at) => rows.map((row) => row[at] ?? ''));
  const widths = widthsOf(columns, room - COLUMN_GAP * columns.length).map((width) => width + COLUMN_GAP);
  const lines = rows.map((row) => row.map((text, at) => wrap(text, widths[at]! - COLUMN_GAP, 1, true)));
  const heights = lines.map((row) => Math.max(...row.map(({ length }) => length)) * LEADING + ROW_PADDING);
  const title = block.title ? wrap(block.title, Math.min(room, Math.max(sum(widths), 22)), 1, true) : [];
  const titleHeight = title.length > 0 ? title.length * LEADING + ROW_PADDING : 0;
  const width = Math.max(sum(widths), widest(title, 1, true) + COLUMN_GAP);
  return { block, lines, widths, heights, title, titleHeight, width, height: titleHeight + sum(heights) };
}

type Measured = ReturnType<typeof measure>;

const widthOfBand = (band: readonly Measured[]) =>
  sum(band.map(({ width }) => width + BLOCK_GAP.x)) - BLOCK_GAP.x;
const heightOfBand = (band: readonly Measured[]) => Math.max(...band.map(({ height }) => height));

/** Blocks stand side by side in bands, at the largest size that lets them all into the frame. */
function layOut(blocks: readonly TextBlock[], frame: Frame) {
  const largest = Math.min(frame.width / MIN_ROOM.width, frame.height / MIN_ROOM.height);
  for (let size = Math.max(frame.fontSize, largest); ; size *= SHRINK) {
    const room = frame.width / size;
    const bands: Measured[][] = [];
    for (const block of blocks.map((block) => measure(block, room))) {
      const band = bands.at(-1);
      if (band && !band.at(-1)!.block.endsLine && widthOfBand([...band, block]) <= room) band.push(block);
      else bands.push([block]);
    }
    const height = (sum(bands.map(heightOfBand)) + BLOCK_GAP.y * (bands.length - 1)) * size;
    const fits = height <= frame.height && bands.every((band) => widthOfBand(band) <= room + 0.01);
    if (fits || size < 1) return { size, bands, height };
  }
}

function drawBlock(measured: Measured, key: string, corner: Point, size: number, frame: Frame) {
  const { block, lines, widths, heights, title, titleHeight } = measured;
  const { theme } = frame;
  const headRows = block.columns.length > 0 ? 1 : 0;
  const xAt = (column: number) => corner.x + sum(widths.slice(0, column)) * size;
  const yAt = (row: number) => corner.y + (titleHeight + sum(heights.slice(0, row))) * size;
  const write = (name: string, texts: readonly string[], { x, y }: Point, look: object): Shape<never>[] =>
    texts.flatMap((text, line) => {
      const place = { x, y: y + (ROW_PADDING / 2 + (line + 0.5) * LEADING) * size };
      return text
        ? { type: 'text', key: `${key} ${name} ${line}`, text, size, fill: theme.ink, ...place, ...look }
        : [];
    });
  const margin = (COLUMN_GAP / 2) * size;
  const shapes = write('title', title, { ...corner, x: corner.x + margin }, { bold: true });
  const isRight = widths.map((_, at) => at > 0 && block.rows.every((row) => isAmount(row[at] ?? '')));
  for (const [row, texts] of lines.entries()) {
    const y = yAt(row);
    for (const [column, text] of texts.entries()) {
      const name = `${row} ${column}`;
      const cell = block.cells?.rows[row - headRows];
      if (cell !== undefined && cell === block.cells!.columns[column - 1]) {
        const box = { x: xAt(column), y, width: widths[column]! * size, height: heights[row]! * size };
        shapes.unshift({ type: 'rect', key: `${key} shade ${name}`, ...box, fill: theme.accent.tint });
      }
      const x = isRight[column] ? xAt(column + 1) - margin : xAt(column) + margin;
      const look = {
        anchor: isRight[column] ? 'end' : 'start',
        fill: row < headRows ? theme.muted : theme.ink,
        bold: block.hasTotal && row === lines.length - 1,
      };
      shapes.push(...write(name, text, { x, y }, look));
    }
    if (row > 0 && widths.length > 1) {
      const ends = { x1: corner.x, x2: xAt(widths.length), y1: y, y2: y };
      const look = { stroke: row === headRows ? theme.edge : theme.line, strokeWidth: hairline(frame) };
      shapes.push({ type: 'line', key: `${key} rule ${row}`, ...ends, ...look });
    }
  }
  return shapes;
}

/** Tables and paragraphs that shrink to fit, since nobody can scroll a projector or a page. */
export function textFigure(title: string, blocks: readonly TextBlock[]): Figure<never> {
  const filled = blocks.filter(({ rows }) => rows.length > 0);
  return {
    kind: 'text',
    title,
    draw(frame) {
      const { size, bands, height } = layOut(filled, frame);
      const shapes: Shape<never>[] = [];
      let y = frame.y + (frame.height - height) / 2;
      for (const band of bands) {
        let x = frame.x + (frame.width - widthOfBand(band) * size) / 2;
        for (const measured of band) {
          // Keyed by the title too, so that one page's words do not glide into the next one's.
          const key = `${title} ${filled.indexOf(measured.block)}`;
          shapes.push(...drawBlock(measured, key, { x, y }, size, frame));
          x += (measured.width + BLOCK_GAP.x) * size;
        }
        y += (heightOfBand(band) + BLOCK_GAP.y) * size;
      }
      return { shapes };
    },
    table() {
      const rows = filled.flatMap(({ title, columns, rows }) => [title ? [title] : [], columns, ...rows]);
      const width = Math.max(...rows.map(({ length }) => length));
      const [columns = [], ...others] = rows
        .filter(({ length }) => length > 0)
        .map((row) => Array.from({ length: width }, (_, at) => row[at] ?? ''));
      return { columns, rows: others };
    },
  };
}
