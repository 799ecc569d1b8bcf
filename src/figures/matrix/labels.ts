import { clamp } from '../../core/arrays';
import { capitalise } from '../../core/format';
import { isZoomed } from '../kit/camera';
import { axisNameIn, isPrinted, smallestTextIn, type Frame } from '../kit/figure';
import { onLines } from '../kit/names';
import { hairline } from '../kit/paint';
import type { Shape } from '../kit/shapes';
import { textWidth, widest, wrap } from '../kit/text';
import { swatchOf } from '../kit/theme';
import { offersCells } from './cellView';
import { AXIS_TITLE_ROOM, BETWEEN_TIERS, titleLines } from './fit';
import type { Band, Grid } from './grid';
import { axisOf, type Gutter, type MatrixLine, type MatrixScene, type Side } from './scene';

type Text = Shape<never> & { type: 'text' };

/** The lines that are in view and have room for a label, each with its middle, and whether it is in the outer tier. */
function labelled(lines: readonly MatrixLine[], band: Band, start: number, length: number) {
  const shown: [line: MatrixLine, middle: number, isOuter: boolean][] = [];
  for (let line = Math.ceil(band.first / band.every) * band.every; line < band.end; line += band.every) {
    const middle = band.at(line + 0.5);
    if (middle >= start && middle <= start + length)
      shown.push([
        { ...lines[line]!, label: band.labels[line]! },
        middle,
        (line / band.every) % band.tiers === 1,
      ]);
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

function labelLook({ theme }: Frame, band: Band, { label, colour, isLit }: MatrixLine) {
  const bold = colour !== undefined || isLit;
  const fill = swatchOf(theme, colour ?? (isLit ? 'accent' : 'neutral')).ink;
  return { type: 'text', text: label, size: band.textSize, bold, fill } as const;
}

/** Measured as bold, so that a label breaks at the same place when it is lit. */
const wrapped = (label: Text, room: number): Text[] =>
  label.text ? onLines(label, wrap(label.text, room, label.size, true)) : [];

function noteLook(
  { theme }: Frame,
  { noteSize: size }: Band,
  { note = '', isLit }: MatrixLine,
  gutter?: Gutter,
) {
  const bold = gutter?.isStrong || isLit;
  const fill = isLit ? theme.accent.ink : bold ? theme.ink : theme.muted;
  return { type: 'text', text: note, size, bold, fill } as const;
}

function noteWidth({ rows, rowNotes }: MatrixScene, band: Band, { fontSize }: Frame): number {
  if (band.tiers === 2) return band.noteRoom;
  const notes = widest(
    rows.map(({ note }) => note ?? ''),
    band.noteSize,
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
    const shapes: Shape<never>[] = wrapped(
      { ...labelLook(frame, rows, row), key, from, x, y, anchor: 'end' },
      labels.room,
    );
    if (isOuter) shapes.push(leader(frame, key, x + gap / 4, y, area.x, y));
    if (!row.note) return shapes;
    const look = noteLook(frame, rows, row, scene.rowNotes);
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
    const label = { ...labelLook(frame, columns, column), key, from, x };
    const shapes: Shape<never>[] = turnsLabels
      ? wrapped({ ...label, y: top, angle: -90 }, labels.room)
      : wrapped({ ...label, y: top - size * 0.4, anchor: 'middle' }, Infinity);
    if (isOuter) shapes.push(leader(frame, key, x, top + gap / 4, x, area.y));
    if (!column.note) return shapes;
    const look = noteLook(frame, columns, column, scene.columnNotes);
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

/** Where some lines have no label, their title says so, as fully as `length` allows. */
function axisTitle(scene: MatrixScene, side: Side, band: Band, frame: Frame, length: number) {
  const name = axisNameIn(frame, capitalise(axisOf(scene, side)));
  const lack = band.labels[0] === '' ? 'not named' : band.every > 1 && `1 in ${band.every} named`;
  const remedy = offersCells(scene, frame) && !isZoomed(frame.camera) ? 'click a cell' : 'zoom in or point';
  const advice = isPrinted(frame) ? [] : [`${name} (${lack}: ${remedy})`];
  const size = frame.fontSize * 0.9;
  const text = lack
    ? ([...advice, `${name} (${lack})`].find((text) => textWidth(text, size) <= length) ?? capitalise(lack))
    : name;
  const fitted = lack ? clamp(length / textWidth(text, 1), smallestTextIn(frame), size) : size;
  return { text, size: fitted, half: textWidth(text, fitted) / 2 };
}

function titles(scene: MatrixScene, { area, rows, columns, gap }: Grid, frame: Frame): Text[] {
  const { fontSize, theme } = frame;
  const look = { type: 'text', size: fontSize * 0.9, fill: theme.muted } as const;
  const away = gap + fontSize * (AXIS_TITLE_ROOM - 0.6);
  // A title that is longer than its side of the matrix reaches into the empty corner between the labels.
  const [endX, endY] = [area.x + area.width, area.y + area.height];
  const across = axisTitle(scene, 'columns', columns, frame, area.width + rows.labelRoom);
  const down = axisTitle(scene, 'rows', rows, frame, area.height + columns.labelRoom);
  const centred = (end: number, length: number, half: number, start: number) =>
    clamp(end - length / 2, start + half, Math.max(start + half, end - half));
  const texts: Text[] = [
    {
      ...look,
      key: 'parts',
      text: across.text,
      size: across.size,
      x: centred(endX, area.width, across.half, frame.x),
      y: area.y - columns.labelRoom - away,
      anchor: 'middle',
    },
    {
      ...look,
      key: 'machines',
      text: down.text,
      size: down.size,
      x: area.x - rows.labelRoom - away,
      y: centred(endY, area.height, down.half, frame.y),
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
      // The label of a thin last row reaches below the matrix.
      endY +
        Math.max(
          gap + (columns.textSize - (below.length - 1) * fontSize) / 2,
          (rows.textSize + fontSize) * 0.4 - rows.step / 2,
        ),
    ),
  ];
}

export const drawLabels = (scene: MatrixScene, grid: Grid, frame: Frame): Shape<never>[] =>
  [rowTexts, columnTexts, titles].flatMap((draw) => draw(scene, grid, frame)).concat(grid.keyList);
