import type { Frame } from '../kit/figure';
import type { Shape } from '../kit/shapes';
import { shorten, textWidth, widest } from '../kit/text';
import { swatchOf } from '../kit/theme';
import { AXIS_TITLE_ROOM, type Band, type Grid } from './grid';
import type { Gutter, MatrixLine, MatrixRow, MatrixScene } from './scene';

type Text = Shape<never> & { type: 'text' };

/** The lines that are in view and have room for a label, each with its middle. */
function labelled<Line>(lines: readonly Line[], band: Band, start: number, length: number): [Line, number][] {
  const shown: [Line, number][] = [];
  for (let line = Math.ceil(band.first / band.every) * band.every; line < band.end; line += band.every) {
    const middle = band.at(line + 0.5);
    if (middle >= start && middle <= start + length) shown.push([lines[line]!, middle]);
  }
  return shown;
}

export const rowKey = ({ id, copy }: MatrixRow): string => (copy ? `machine ${id}/${copy}` : `machine ${id}`);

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
  size: number,
  { note = '', isLit }: MatrixLine,
  room: number,
  gutter?: Gutter,
) {
  const bold = gutter?.isStrong || isLit;
  const fill = isLit ? theme.accent.ink : bold ? theme.ink : theme.muted;
  return { type: 'text', text: shorten(note, room, size, bold), size, bold, fill } as const;
}

function rowTexts(scene: MatrixScene, { area, rows, gap }: Grid, frame: Frame): Text[] {
  const noteEnd = area.x + area.width + gap * 1.5 + noteWidth(scene, rows, frame);
  return labelled(scene.rows, rows, area.y, area.height).flatMap(([row, y]) => {
    const [key, from] = [
      scene.isTransposed ? `part ${row.id}` : rowKey(row),
      row.copy ? rowKey({ ...row, copy: 0 }) : undefined,
    ];
    const label: Text = {
      ...labelLook(frame, rows, row, rows.labelRoom),
      key,
      from,
      x: area.x - gap,
      y,
      anchor: 'end',
    };
    if (!row.note) return [label];
    const look = noteLook(frame, rows.textSize, row, rows.noteRoom, scene.rowNotes);
    return [
      label,
      { ...look, key: `${key} ${scene.rowNotes?.title}`, x: noteEnd, y, anchor: 'end', tip: row.noteTip },
    ];
  });
}

function noteWidth({ rows, rowNotes }: MatrixScene, band: Band, { fontSize }: Frame): number {
  const notes = widest(
    rows.map(({ note }) => note ?? ''),
    band.textSize,
    true,
  );
  return Math.min(band.noteRoom, Math.max(notes, textWidth(rowNotes?.title ?? '', fontSize * 0.9)));
}

function columnTexts(scene: MatrixScene, grid: Grid, frame: Frame): Text[] {
  const { area, columns, gap, turnsLabels, turnsNotes } = grid;
  const size = columns.textSize;
  const [top, bottom] = [area.y - gap, area.y + area.height + gap];
  return labelled(scene.columns, columns, area.x, area.width).flatMap(([column, x]) => {
    const key = scene.isTransposed ? rowKey(column) : `part ${column.id}`;
    const label: Text = turnsLabels
      ? { ...labelLook(frame, columns, column, columns.labelRoom), key, x, y: top, angle: -90 }
      : { ...labelLook(frame, columns, column, Infinity), key, x, y: top - size * 0.4, anchor: 'middle' };
    if (!column.note) return [label];
    const look = noteLook(
      frame,
      size * 0.9,
      column,
      turnsNotes ? columns.noteRoom : Infinity,
      scene.columnNotes,
    );
    const place = turnsNotes
      ? ({ y: bottom, angle: -90, anchor: 'end' } as const)
      : ({ y: bottom + size / 2, anchor: 'middle' } as const);
    return [label, { ...look, ...place, key: `${key} ${scene.columnNotes?.title}`, x }];
  });
}

/** Names that would collide are left to the pointer. */
function boxNames(scene: MatrixScene, { area, rows, gap }: Grid, { theme }: Frame): Text[] {
  const named = (scene.boxes ?? []).filter(({ name }) => name);
  const [x, size] = [area.x + area.width + gap * 1.5, rows.textSize];
  const end =
    x +
    Math.min(
      rows.noteRoom,
      widest(
        named.map(({ name, note }) => `${name}   ${note ?? ''}`),
        size,
        true,
      ),
    );
  let lastY = -Infinity;
  return named.flatMap(({ key, area: { row, rows: height }, name = '', note, colour, tip, target }) => {
    const [top, bottom] = [
      Math.max(area.y, rows.at(row)),
      Math.min(area.y + area.height, rows.at(row + height)),
    ];
    const y = (top + bottom) / 2;
    if (bottom <= top || y < lastY + size * 1.05) return [];
    lastY = y;
    const shared = { type: 'text', y, size, tip, target } as const;
    const fill = swatchOf(theme, colour).ink;
    const texts: Text[] = [
      { ...shared, key: `${key} name`, x, text: shorten(name, end - x, size, true), bold: true, fill },
    ];
    if (note && textWidth(`${name} ${note}`, size, true) <= end - x)
      texts.push({ ...shared, key: `${key} note`, x: end, text: note, anchor: 'end', fill: theme.muted });
    return texts;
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
  const [right, below] = [scene.rowNotes?.title, scene.columnNotes?.title];
  if (right) {
    const x = area.x + area.width + gap * 1.5 + noteWidth(scene, rows, frame);
    texts.push({
      ...look,
      key: `rows ${right}`,
      text: right,
      x,
      y: area.y - gap - columns.textSize * 0.4,
      anchor: 'end',
    });
  }
  if (below) {
    const y = area.y + area.height + gap + columns.textSize / 2;
    texts.push({ ...look, key: `columns ${below}`, text: below, x: area.x - gap, y, anchor: 'end' });
  }
  return texts;
}

export const drawLabels = (scene: MatrixScene, grid: Grid, frame: Frame): Text[] =>
  [rowTexts, columnTexts, boxNames, titles].flatMap((draw) => draw(scene, grid, frame));
