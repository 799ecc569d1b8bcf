import type { Frame } from '../kit/figure';
import { hairline } from '../kit/paint';
import type { Shape } from '../kit/shapes';
import { shorten, widest } from '../kit/text';
import { swatchOf } from '../kit/theme';
import { AXIS_TITLE_ROOM, BETWEEN_TIERS, titleLines } from './fit';
import type { Band, Grid } from './grid';
import type { Gutter, MatrixLine, MatrixScene } from './scene';

type Text = Shape<never> & { type: 'text' };

/** The lines that are in view and have room for a label, each with its middle, and whether it is in the outer tier. */
function labelled<Line>(lines: readonly Line[], band: Band, start: number, length: number) {
  const shown: [line: Line, middle: number, isOuter: boolean][] = [];
  for (let line = Math.ceil(band.first / band.every) * band.every; line < band.end; line += band.every) {
    const middle = band.at(line + 0.5);
    if (middle >= start && middle <= start + length)
      shown.push([lines[line]!, middle, (line / band.every) % band.tiers === 1]);
  }
  return shown;
}

/** The room of one tier, and how much further out than the inner one the outer tier starts. */
function tierIn(room: number, { tiers, textSize }: Band) {
  const own = tiers === 1 ? room : (room - textSize * BETWEEN_TIERS) / 2;
  return { room: own, shift: room - own };
}

/** Ties a text in the outer tier to its line. */
const leader = (frame: Frame, key: string, x1: number, y1: number, x2: number, y2: number): Shape<never> => ({
  type: 'line',
  key: `${key} leader`,
  x1,
  y1,
  x2,
  y2,
  stroke: frame.theme.edge,
  strokeWidth: hairline(frame) * 0.45,
});

const machineKey = ({ id, copy }: MatrixLine): string => (copy ? `machine ${id}/${copy}` : `machine ${id}`);

function labelLook({ theme }: Frame, band: Band, { label, colour, isLit }: MatrixLine, room: number) {
  const bold = colour !== undefined || isLit;
  const fill = swatchOf(theme, colour ?? (isLit ? 'accent' : 'neutral')).ink;
  return {
    type: 'text',
    text: shorten(label, room, band.textSize, bold),
    size: band.textSize,
    bold,
    fill,
  } as const;
}

function noteLook(
  { theme }: Frame,
  { noteSize: size }: Band,
  { note = '', isLit }: MatrixLine,
  room: number,
  gutter?: Gutter,
) {
  const bold = gutter?.isStrong || isLit;
  const fill = isLit ? theme.accent.ink : bold ? theme.ink : theme.muted;
  return { type: 'text', text: shorten(note, room, size, bold), size, bold, fill } as const;
}

function noteWidth({ rows, rowNotes }: MatrixScene, band: Band, { fontSize }: Frame): number {
  if (band.tiers === 2) return band.noteRoom;
  const notes = widest(
    rows.map(({ note }) => note ?? ''),
    band.textSize,
    true,
  );
  return Math.min(band.noteRoom, Math.max(notes, widest(titleLines(rowNotes), fontSize * 0.9)));
}

function rowTexts(scene: MatrixScene, { area, rows, gap }: Grid, frame: Frame): Shape<never>[] {
  const right = area.x + area.width;
  const [labels, notes] = [tierIn(rows.labelRoom, rows), tierIn(noteWidth(scene, rows, frame), rows)];
  return labelled(scene.rows, rows, area.y, area.height).flatMap(([row, y, isOuter]) => {
    const key = scene.isTransposed ? `part ${row.id}` : machineKey(row);
    const from = row.copy ? machineKey({ ...row, copy: 0 }) : undefined;
    const x = area.x - gap - (isOuter ? labels.shift : 0);
    const shapes: Shape<never>[] = [
      { ...labelLook(frame, rows, row, labels.room), key, from, x, y, anchor: 'end' },
    ];
    if (isOuter) shapes.push(leader(frame, key, x + gap / 4, y, area.x, y));
    if (!row.note) return shapes;
    const look = noteLook(frame, rows, row, notes.room, scene.rowNotes);
    const [noteKey, start] = [
      `${key} ${scene.rowNotes?.title}`,
      right + gap * 1.5 + (isOuter ? notes.shift : 0),
    ];
    shapes.push({ ...look, key: noteKey, x: start + notes.room, y, anchor: 'end', tip: row.noteTip });
    if (isOuter) shapes.push(leader(frame, noteKey, right, y, start - gap / 4, y));
    return shapes;
  });
}

function columnTexts(scene: MatrixScene, grid: Grid, frame: Frame): Shape<never>[] {
  const { area, columns, gap, turnsLabels, turnsNotes } = grid;
  const size = columns.textSize;
  const [labels, notes] = [tierIn(columns.labelRoom, columns), tierIn(columns.noteRoom, columns)];
  const edge = area.y + area.height;
  return labelled(scene.columns, columns, area.x, area.width).flatMap(([column, x, isOuter]) => {
    const key = scene.isTransposed ? machineKey(column) : `part ${column.id}`;
    const from = column.copy ? machineKey({ ...column, copy: 0 }) : undefined;
    const top = area.y - gap - (isOuter ? labels.shift : 0);
    const shapes: Shape<never>[] = [
      turnsLabels
        ? { ...labelLook(frame, columns, column, labels.room), key, from, x, y: top, angle: -90 }
        : {
            ...labelLook(frame, columns, column, Infinity),
            key,
            from,
            x,
            y: top - size * 0.4,
            anchor: 'middle',
          },
    ];
    if (isOuter) shapes.push(leader(frame, key, x, top + gap / 4, x, area.y));
    if (!column.note) return shapes;
    const look = noteLook(frame, columns, column, turnsNotes ? notes.room : Infinity, scene.columnNotes);
    const [noteKey, bottom] = [
      `${key} ${scene.columnNotes?.title}`,
      edge + gap + (isOuter ? notes.shift : 0),
    ];
    const place = turnsNotes
      ? ({ y: bottom, angle: -90, anchor: 'end' } as const)
      : ({ y: bottom + size / 2, anchor: 'middle' } as const);
    shapes.push({ ...look, ...place, key: noteKey, x, tip: column.noteTip });
    if (isOuter) shapes.push(leader(frame, noteKey, x, edge, x, bottom - gap / 4));
    return shapes;
  });
}

function titles(scene: MatrixScene, { area, rows, columns, gap }: Grid, frame: Frame): Text[] {
  const { fontSize, theme } = frame;
  const look = { type: 'text', size: fontSize * 0.9, fill: theme.muted } as const;
  const away = gap + fontSize * (AXIS_TITLE_ROOM - 0.6);
  const texts: Text[] = [
    {
      ...look,
      key: 'parts',
      text: scene.isTransposed ? 'Machines' : 'Parts',
      x: area.x + area.width / 2,
      y: area.y - columns.labelRoom - away,
      anchor: 'middle',
    },
    {
      ...look,
      key: 'machines',
      text: scene.isTransposed ? 'Parts' : 'Machines',
      x: area.x - rows.labelRoom - away,
      y: area.y + area.height / 2,
      anchor: 'middle',
      angle: -90,
    },
  ];
  const [right, below] = [titleLines(scene.rowNotes), titleLines(scene.columnNotes)];
  const stack = (side: string, lines: readonly string[], x: number, top: number) =>
    lines.map((text, line): Text => ({
      ...look,
      key: `${side} ${text}`,
      text,
      x,
      y: top + line * fontSize,
      anchor: 'end',
    }));
  return [
    ...texts,
    ...stack(
      'rows',
      right,
      area.x + area.width + gap * 1.5 + noteWidth(scene, rows, frame),
      area.y - gap - columns.textSize * 0.4 - (right.length - 1) * fontSize,
    ),
    ...stack(
      'columns',
      below,
      area.x - gap,
      area.y + area.height + gap + (columns.textSize - (below.length - 1) * fontSize) / 2,
    ),
  ];
}

export const drawLabels = (scene: MatrixScene, grid: Grid, frame: Frame): Shape<never>[] =>
  [rowTexts, columnTexts, titles].flatMap((draw) => draw(scene, grid, frame));
